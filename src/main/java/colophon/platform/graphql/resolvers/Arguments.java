package colophon.platform.graphql.resolvers;

import colophon.platform.errors.ClientException;
import com.fasterxml.jackson.databind.ObjectMapper;
import graphql.GraphQLContext;
import graphql.execution.ValuesResolver;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLArgument;
import graphql.schema.GraphQLInputObjectField;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLInputType;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import graphql.schema.InputValueWithState;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Converts argument values to a resolver's parameter types. An explicit null selects the default
 * value, if there is one. SmallRye reports a "System error" for a null {@code int}.
 */
final class Arguments {
  private static final ObjectMapper MAPPER = new ObjectMapper().findAndRegisterModules();

  private static final ClassValue<RecordShape> SHAPES =
      new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
          return new RecordShape(type);
        }
      };

  private Arguments() {}

  static @Nullable Object read(DataFetchingEnvironment field, String name, Type target)
      throws ReflectiveOperationException {
    GraphQLArgument argument = field.getFieldDefinition().getArgument(name);
    return convert(
        orDefault(field.getArgument(name), argument.getArgumentDefaultValue(), argument.getType()),
        argument.getType(),
        target);
  }

  /** The class itself, or that of a list's elements. */
  static Class<?> elementClass(Type type) {
    return type instanceof ParameterizedType list
        ? elementClass(list.getActualTypeArguments()[0])
        : (Class<?>) type;
  }

  private static @Nullable Object orDefault(
      @Nullable Object value, InputValueWithState fallback, GraphQLInputType type) {
    return value != null || fallback.isNotSet()
        ? value
        : ValuesResolver.valueToInternalValue(
            fallback, type, GraphQLContext.getDefault(), Locale.ROOT);
  }

  private static @Nullable Object convert(@Nullable Object value, GraphQLType declared, Type target)
      throws ReflectiveOperationException {
    if (value == null) {
      // graphql-java lets a null variable with a default into a list or an input object.
      if (GraphQLTypeUtil.isNonNull(declared)) {
        throw ClientException.badInput(
            "A variable is null where a value of type "
                + GraphQLTypeUtil.simplePrint(declared)
                + " is required.");
      }
      return null;
    }
    GraphQLType type = GraphQLTypeUtil.unwrapNonNull(declared);
    if (type instanceof GraphQLList list
        && target instanceof ParameterizedType generic
        && generic.getRawType() == List.class) {
      List<@Nullable Object> elements = new ArrayList<>();
      for (Object element : (Collection<?>) value) {
        elements.add(convert(element, list.getWrappedType(), generic.getActualTypeArguments()[0]));
      }
      return elements;
    }
    if (target instanceof Class<?> targetClass) {
      if (targetClass.isInstance(value) || (targetClass == int.class && value instanceof Integer)) {
        return value;
      }
      if (targetClass.isRecord() && type instanceof GraphQLInputObjectType input) {
        return SHAPES.get(targetClass).build((Map<?, ?>) value, input);
      }
      if (targetClass == LocalDate.class) {
        return date(value.toString());
      }
      if (targetClass == Instant.class) {
        return instant(value.toString());
      }
    }
    return MAPPER.convertValue(value, MAPPER.constructType(target));
  }

  private static LocalDate date(String text) {
    try {
      if (text.matches("[1-9]\\d{3}-\\d\\d-\\d\\d")) {
        return LocalDate.parse(text);
      }
    } catch (DateTimeParseException e) {
      // Refused below.
    }
    throw ClientException.badInput("A Date must be written as 2030-01-31.");
  }

  private static Instant instant(String text) {
    try {
      OffsetDateTime time = OffsetDateTime.parse(text);
      if (time.getYear() >= 1 && time.getYear() <= 9999) {
        return time.toInstant();
      }
    } catch (DateTimeParseException e) {
      // Refused below.
    }
    throw ClientException.badInput(
        "A DateTime must be written as 2030-01-31T12:00:00Z, with its offset.");
  }

  /** How to build one input record. Its components have the names of the input's fields. */
  private static final class RecordShape {
    private final Constructor<?> constructor;
    private final Parameter[] components;

    RecordShape(Class<?> type) {
      // SmallRye asks an input record to have no constructor but the canonical one.
      constructor = type.getConstructors()[0];
      components = constructor.getParameters();
    }

    Object build(Map<?, ?> given, GraphQLInputObjectType input)
        throws ReflectiveOperationException {
      @Nullable Object[] values = new Object[components.length];
      for (int index = 0; index < values.length; index++) {
        GraphQLInputObjectField field = input.getField(components[index].getName());
        Object value =
            orDefault(
                given.get(field.getName()), field.getInputFieldDefaultValue(), field.getType());
        values[index] = convert(value, field.getType(), components[index].getParameterizedType());
      }
      return constructor.newInstance(values);
    }
  }
}
