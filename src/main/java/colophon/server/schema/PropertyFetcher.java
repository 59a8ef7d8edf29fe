package colophon.server.schema;

import static java.util.Objects.requireNonNull;

import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.LightDataFetcher;
import io.smallrye.graphql.execution.datafetcher.helper.FieldHelper;
import io.smallrye.graphql.schema.model.Field;
import io.smallrye.graphql.schema.model.Type;
import io.smallrye.graphql.spi.ClassloadingService;
import java.lang.reflect.Method;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a getter or a public field. The stock fetcher also works out the whole selection set for
 * each value.
 */
final class PropertyFetcher implements LightDataFetcher<@Nullable Object> {
  @FunctionalInterface
  private interface Reader {
    @Nullable Object read(Object source) throws ReflectiveOperationException;
  }

  private final Reader reader;
  private final @Nullable FieldHelper formatter;

  PropertyFetcher(Type owner, Field field) {
    Class<?> type = ClassloadingService.get().loadClass(owner.getClassName());
    try {
      if (field.getMethodName() == null) {
        reader = type.getField(field.getPropertyName())::get;
      } else {
        Method getter = type.getMethod(field.getMethodName());
        reader = source -> getter.invoke(source);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read " + owner.getName() + "." + field.getName(), e);
    }
    formatter = formatterFor(field);
  }

  /** SmallRye's own conversion, for the few fields that need one: dates, formats and adapters. */
  static @Nullable FieldHelper formatterFor(Field field) {
    boolean converted =
        field.hasTransformation()
            || field.isAdaptingTo()
            || field.isAdaptingWith()
            || field.getReference().isAdaptingTo()
            || field.getReference().isAdaptingWith();
    return converted ? new FieldHelper(field) : null;
  }

  @Override
  public @Nullable Object get(
      GraphQLFieldDefinition definition, Object source, Supplier<DataFetchingEnvironment> field)
      throws Exception {
    Object value = reader.read(source);
    return formatter == null || value == null
        ? value
        : formatter.transformOrAdaptResponse(value, field.get());
  }

  @Override
  public @Nullable Object get(DataFetchingEnvironment field) throws Exception {
    return get(field.getFieldDefinition(), requireNonNull(field.getSource()), () -> field);
  }
}
