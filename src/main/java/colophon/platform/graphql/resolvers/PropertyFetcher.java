package colophon.platform.graphql.resolvers;

import static java.util.Objects.requireNonNull;

import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.LightDataFetcher;
import io.smallrye.graphql.execution.datafetcher.helper.FieldHelper;
import io.smallrye.graphql.schema.model.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a getter or a public field. SmallRye's fetcher is slower, because it computes the whole
 * selection set for each value.
 */
final class PropertyFetcher implements LightDataFetcher<@Nullable Object>, SourceReader {
  @FunctionalInterface
  private interface Reader {
    @Nullable Object read(Object source) throws ReflectiveOperationException;
  }

  private final Class<?> sourceClass;
  private final Reader reader;
  private final @Nullable List<String> attributes;
  private final @Nullable FieldHelper formatter;
  private final boolean adapted;

  PropertyFetcher(Class<?> sourceClass, Field field) {
    this.sourceClass = sourceClass;
    try {
      if (field.getMethodName() == null) {
        reader = sourceClass.getField(field.getPropertyName())::get;
        attributes = List.of(field.getPropertyName());
      } else {
        Method getter = sourceClass.getMethod(field.getMethodName());
        reader = source -> getter.invoke(source);
        attributes = attributesOf(getter, field.getPropertyName());
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read " + field.getName() + " of " + sourceClass, e);
    }
    formatter = formatterFor(field);
    adapted = isAdapted(field);
  }

  /** SmallRye's own conversion, for the few fields that need one: dates, formats and adapters. */
  static @Nullable FieldHelper formatterFor(Field field) {
    return field.hasTransformation() || isAdapted(field) ? new FieldHelper(field) : null;
  }

  private static boolean isAdapted(Field field) {
    return field.isAdaptingTo()
        || field.isAdaptingWith()
        || field.getReference().isAdaptingTo()
        || field.getReference().isAdaptingWith();
  }

  @Override
  public Class<?> sourceClass() {
    return sourceClass;
  }

  @Override
  public @Nullable List<String> attributes() {
    return attributes;
  }

  /** Whether {@link #read} can be used. It cannot for an adapter, which needs the environment. */
  boolean needsOnlySource() {
    return !adapted;
  }

  @Nullable Object read(Object source) throws Exception {
    return read(source, () -> null);
  }

  private @Nullable Object read(
      Object source, Supplier<? extends @Nullable DataFetchingEnvironment> field) throws Exception {
    Object value = reader.read(source);
    return formatter == null || value == null
        ? value
        : formatter.transformOrAdaptResponse(value, field.get());
  }

  @Override
  public @Nullable Object get(
      GraphQLFieldDefinition definition, Object source, Supplier<DataFetchingEnvironment> field)
      throws Exception {
    return read(source, field);
  }

  @Override
  public @Nullable Object get(DataFetchingEnvironment field) throws Exception {
    return get(field.getFieldDefinition(), requireNonNull(field.getSource()), () -> field);
  }

  /** Panache gives each public field a getter, which is all that SmallRye then sees. */
  private static @Nullable List<String> attributesOf(Method getter, String property) {
    List<String> declared = SourceReader.declaredBy(getter);
    boolean accessor =
        Stream.of(getter.getDeclaringClass().getDeclaredFields())
            .anyMatch(field -> field.getName().equals(property));
    return declared == null && accessor ? List.of(property) : declared;
  }
}
