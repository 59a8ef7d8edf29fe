package colophon.platform.sql;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hibernate.SessionFactory;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.metamodel.mapping.PropertyBasedMapping;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.property.access.spi.Setter;
import org.hibernate.type.descriptor.WrapperOptions;

/**
 * Reads some columns of an entity by Hibernate's mapping of them, but without a session. A native
 * query wants every column, and costs more to set up than a small statement does to run.
 */
@Singleton
class PartialEntities {

  private record Attribute(String column, JdbcMapping mapping, Setter setter) {}

  private final Cache<List<Object>, Columns<?>> known =
      Caffeine.newBuilder().maximumSize(1_000).executor(Runnable::run).build();
  private final SessionFactory factory;

  PartialEntities(SessionFactory factory) {
    this.factory = factory;
  }

  @SuppressWarnings("unchecked") // The key holds the type.
  <T> Columns<T> columns(Class<T> type, Set<String> attributes) {
    return (Columns<T>) known.get(List.of(type, attributes), absent -> plan(type, attributes));
  }

  Set<String> attributesOf(Class<?> type) {
    return Set.of(
        factory
            .unwrap(SessionFactoryImplementor.class)
            .getMappingMetamodel()
            .getEntityDescriptor(type)
            .getPropertyNames());
  }

  private <T> Columns<T> plan(Class<T> type, Set<String> names) {
    SessionFactoryImplementor hibernate = factory.unwrap(SessionFactoryImplementor.class);
    EntityPersister entity = hibernate.getMappingMetamodel().getEntityDescriptor(type);
    Set<String> withId = new TreeSet<>(names);
    withId.add(entity.getIdentifierPropertyName());

    List<Attribute> attributes = new ArrayList<>();
    for (String name : withId) {
      if (!(entity.findSubPart(name, null) instanceof BasicValuedModelPart part)
          || !(part instanceof PropertyBasedMapping property)
          || part.isFormula()) {
        return Columns.all(type);
      }
      attributes.add(
          new Attribute(
              part.getSelectionExpression(),
              part.getJdbcMapping(),
              property.getPropertyAccess().getSetter()));
    }
    WrapperOptions options = hibernate.getWrapperOptions();
    return new Columns<>(
        type,
        attributes.stream().map(Attribute::column).toList(),
        row -> type.cast(read(row, entity, attributes, options)));
  }

  private static Object read(
      ResultSet row, EntityPersister type, List<Attribute> attributes, WrapperOptions options)
      throws SQLException {
    Object entity = type.getRepresentationStrategy().getInstantiator().instantiate();
    for (int index = 0; index < attributes.size(); index++) {
      Attribute attribute = attributes.get(index);
      Object stored = attribute.mapping().getJdbcValueExtractor().extract(row, index + 1, options);
      attribute.setter().set(entity, attribute.mapping().convertToDomainValue(stored));
    }
    return entity;
  }
}
