package colophon.sql;

import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.hibernate.SessionFactory;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.metamodel.mapping.ManagedMappingType;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.type.BasicPluralType;
import org.hibernate.type.descriptor.ValueBinder;
import org.jspecify.annotations.Nullable;

/**
 * The insert that {@code persist} would run, as {@link Sql} that can be part of a larger statement.
 * It follows Hibernate's mapping, so a new field needs nothing here. It opens no session and calls
 * no entity listener, and the id is left to the column's default.
 */
@Singleton
public class Inserts {
  private record Column(
      String name, JdbcMapping mapping, Function<Object, @Nullable Object> getter) {}

  private record Plan(String start, String row, List<Column> columns) {}

  private final Map<Class<?>, Plan> plans = new ConcurrentHashMap<>();
  private final SessionFactoryImplementor hibernate;

  Inserts(SessionFactory factory) {
    this.hibernate = factory.unwrap(SessionFactoryImplementor.class);
  }

  /** For one or more entities of one class. */
  public Sql of(List<?> entities) {
    Plan plan = plans.computeIfAbsent(entities.get(0).getClass(), this::plan);
    List<@Nullable Object> values = new ArrayList<>();
    for (Object entity : entities) {
      for (Column column : plan.columns()) {
        values.add(parameter(column.mapping(), column.getter().apply(entity)));
      }
    }
    return new Sql(
        plan.start() + String.join(", ", Collections.nCopies(entities.size(), plan.row())), values);
  }

  private Plan plan(Class<?> type) {
    EntityPersister entity = hibernate.getMappingMetamodel().getEntityDescriptor(type);
    List<Column> columns = columns(entity, whole -> whole);
    String names = columns.stream().map(Column::name).collect(joining(", "));
    return new Plan(
        "insert into %s (%s) values "
            .formatted(entity.getMappedTableDetails().getTableName(), names),
        "(" + String.join(", ", Collections.nCopies(columns.size(), "?")) + ")",
        columns);
  }

  private static List<Column> columns(
      ManagedMappingType type, Function<Object, @Nullable Object> ownerOf) {
    List<Column> columns = new ArrayList<>();
    type.forEachAttributeMapping(
        attribute -> {
          Function<Object, @Nullable Object> getter =
              entity -> {
                Object owner = ownerOf.apply(entity);
                return owner == null ? null : attribute.getValue(owner);
              };
          if (attribute instanceof EmbeddableValuedModelPart embedded) {
            columns.addAll(columns(embedded.getEmbeddableTypeDescriptor(), getter));
          } else if (!(attribute instanceof BasicValuedModelPart basic)) {
            throw new IllegalArgumentException(
                attribute + " is an association: persist its entity");
          } else if (basic.isInsertable()) {
            columns.add(new Column(basic.getSelectionExpression(), basic.getJdbcMapping(), getter));
          }
        });
    return columns;
  }

  /** Hibernate gives a null its type, without which the driver would prepare the statement anew. */
  @SuppressWarnings("unchecked") // A mapping's binder takes what its converter returns.
  private Object parameter(JdbcMapping mapping, @Nullable Object value) {
    Object stored = mapping.convertToRelationalValue(value);
    // Its binder of arrays needs a session, and the driver's does not.
    if (stored instanceof Collection<?> items && mapping instanceof BasicPluralType<?, ?> plural) {
      Class<?> itemType = plural.getElementType().getJavaType();
      return items.toArray((Object[]) Array.newInstance(itemType, 0));
    }
    ValueBinder<@Nullable Object> binder = mapping.getJdbcValueBinder();
    return (Parameter)
        (statement, index) -> binder.bind(statement, stored, index, hibernate.getWrapperOptions());
  }
}
