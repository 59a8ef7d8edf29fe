package colophon.platform.graphql.execution;

import colophon.testing.Client;
import graphql.schema.GraphQLCompositeType;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLEnumValueDefinition;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLNonNull;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Generates requests from a schema: valid ones, and ones with a few faults. */
final class RandomDocuments {

  record Request(String type, String query, Map<String, Object> variables) {}

  private static final List<Object> STRINGS =
      List.of(
          "",
          " ",
          "Emma",
          "the hobbit",
          "Jane Austen",
          "9780141439587",
          "1815-12-23",
          "1815",
          "0000-00-00",
          "en",
          "pt-BR",
          "EUR",
          "a@example.org",
          "twelve or more",
          "https://example.org/a.png",
          "\0",
          "a\0b",
          "%_\\",
          "'\"",
          "a & !b | (c:*",
          "😀",
          "\u0301",
          "ß",
          "x".repeat(3_000),
          "AAAA",
          "MTox",
          "-1");
  private static final List<Object> INTEGERS =
      List.of(
          0, 1, 2, 3, 5, -1, 100, 101, 1815, 9999, 100_000, Integer.MAX_VALUE, Integer.MIN_VALUE);
  private static final List<Object> FLOATS =
      List.of(0, 1, 0.5, 4.5, -1.5, 1e300, 1e-300, 123456789.123);
  private static final List<Object> TIMES =
      List.of(
          "2999-01-31T12:00:00Z",
          "0001-01-01T00:00:00+18:00",
          "9999-12-31T23:59:59-18:00",
          "2030-01-31",
          "2030-02-30T00:00:00Z");
  private static final List<Object> ODD_IDS =
      List.of("", "0", "-1", "1.5", "x", "\0", "9223372036854775807", "9223372036854775808");
  private static final List<Object> ANY_JSON =
      List.of(
          Map.of(),
          List.of(),
          1.5,
          "text",
          true,
          Map.of("a", List.of(1, Map.of("b", "\0"))),
          reference("Book", 7),
          Map.of("__typename", 1),
          reference("Author", List.of()));
  private static final List<String> STRAY_TOKENS =
      List.of(
          "{",
          "}",
          "(",
          ")",
          "[",
          "]",
          "!",
          "null",
          "$v0",
          "$unknown",
          "...",
          "... on Book",
          "... on Nope",
          "... on Int",
          "... on BookInput",
          "...F0",
          "...Missing",
          "@skip",
          "@skip(if: true)",
          "@include(if: $v0)",
          "@include(if: null)",
          "@skip(if: 1.5)",
          "@defer",
          "@deprecated",
          "@oneOf",
          "@experimental_disableErrorPropagation",
          "__typename",
          "__schema { types { name } }",
          "id",
          "Query",
          "Book",
          "Nope",
          "subscription",
          "mutation",
          "1e9",
          "\"\\uD800\"",
          "\"\\u{110000}\"",
          "{a: 1.5}",
          "= null",
          "= {}",
          "type T { a: Int }",
          "fragment F0 on Query { ...F0 }");
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|[$@]?[\\w.+-]+|\\S");

  private final GraphQLSchema schema;
  private final Random random;
  private final List<String> ids;
  private final List<String> cursors;
  private final List<String> declarations = new ArrayList<>();
  private final List<String> fragments = new ArrayList<>();
  private Map<String, Object> variables;
  private int aliases;

  /** The caller keeps the lists filled with ids and cursors that the server has given out. */
  RandomDocuments(GraphQLSchema schema, long seed, List<String> ids, List<String> cursors) {
    this.schema = schema;
    this.random = new Random(seed);
    this.ids = ids;
    this.cursors = cursors;
  }

  Request next() {
    declarations.clear();
    fragments.clear();
    variables = new LinkedHashMap<>();
    String type = pick(List.of("Query", "Query", "Query", "Mutation", "Mutation", "Subscription"));
    String selection =
        selection(schema.getObjectType(type), 3, type.equals("Subscription") ? 1 : 2);
    String operation = type.toLowerCase(Locale.ROOT);
    String query =
        operation
            + (declarations.isEmpty() ? "" : "(" + String.join(" ", declarations) + ")")
            + " "
            + selection
            + " "
            + String.join(" ", fragments);
    return new Request(operation, oneIn(3) ? damaged(query) : query, variables);
  }

  private String selection(GraphQLCompositeType type, int depth, int maxFields) {
    StringBuilder text = new StringBuilder();
    for (int count = 1 + random.nextInt(maxFields); count > 0; count--) {
      GraphQLObjectType owner = pick(RandomQueries.possibleTypes(schema, type));
      String field = field(pickField(owner), depth);
      if (oneIn(8)) {
        text.append(" ...F").append(fragments.size()).append(condition());
        fragments.add(
            "fragment F%d on %s { %s }".formatted(fragments.size(), owner.getName(), field));
      } else if (!owner.equals(type) || oneIn(8)) {
        text.append(" ... on %s%s { %s }".formatted(owner.getName(), condition(), field));
      } else {
        text.append(" ").append(field);
      }
    }
    return "{" + text + " }";
  }

  private GraphQLFieldDefinition pickField(GraphQLObjectType owner) {
    return owner.equals(schema.getQueryType()) && oneIn(12)
        ? pick(
            List.of(
                schema.getIntrospectionSchemaFieldDefinition(),
                schema.getIntrospectionTypeFieldDefinition()))
        : pick(sortedFields(owner));
  }

  /** The schema's own order of fields can differ between runs, whatever the seed. */
  private static List<GraphQLFieldDefinition> sortedFields(GraphQLObjectType owner) {
    return owner.getFieldDefinitions().stream()
        .sorted(Comparator.comparing(GraphQLFieldDefinition::getName))
        .toList();
  }

  private String field(GraphQLFieldDefinition field, int depth) {
    GraphQLNamedType type = GraphQLTypeUtil.unwrapAll(field.getType());
    if (type instanceof GraphQLCompositeType && depth == 0) {
      return "__typename";
    }
    String arguments =
        field.getArguments().stream()
            .filter(argument -> isGiven(argument.getType()))
            .map(
                argument ->
                    argument.getName()
                        + ": "
                        + literal(argument.getName(), argument.getType(), true))
            .collect(Collectors.joining(", "));
    return "a"
        + aliases++
        + ": "
        + field.getName()
        + (arguments.isEmpty() ? "" : "(" + arguments + ")")
        + condition()
        + (type instanceof GraphQLCompositeType composite
            ? " " + selection(composite, depth - 1, 3)
            : "");
  }

  private String condition() {
    return oneIn(12)
        ? pick(List.of(" @skip", " @include"))
            + "(if: "
            + literal("if", GraphQLNonNull.nonNull(graphql.Scalars.GraphQLBoolean), true)
            + ")"
        : "";
  }

  private String literal(String name, GraphQLType declared, boolean mayUseVariables) {
    GraphQLType type = GraphQLTypeUtil.unwrapNonNull(declared);
    if (mayUseVariables && oneIn(4)) {
      return variable(name, declared);
    } else if (declared == type && oneIn(8)) {
      return "null";
    } else if (type instanceof GraphQLList list) {
      return Stream.generate(() -> literal(name, list.getWrappedType(), mayUseVariables))
          .limit(random.nextInt(3))
          .toList()
          .toString();
    } else if (type instanceof GraphQLInputObjectType input) {
      return input.getFields().stream()
          .filter(field -> isGiven(field.getType()))
          .map(
              field ->
                  field.getName()
                      + ": "
                      + literal(field.getName(), field.getType(), mayUseVariables))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    Object value = leaf(name, (GraphQLNamedType) type);
    return type instanceof GraphQLEnumType
        ? value.toString()
        : Client.JSON.valueToTree(value).toString().replaceAll("\"(\\w+)\":", "$1:");
  }

  /** A variable with a default may be null even where null is not allowed. */
  private String variable(String name, GraphQLType type) {
    String variable = "v" + declarations.size();
    boolean hasDefault = oneIn(2);
    GraphQLType declared = hasDefault ? GraphQLTypeUtil.unwrapNonNull(type) : type;
    declarations.add(
        "$"
            + variable
            + ": "
            + GraphQLTypeUtil.simplePrint(declared)
            + (hasDefault ? " = " + literal(name, type, false) : ""));
    if (isGiven(declared) || oneIn(2)) {
      variables.put(variable, value(name, declared));
    }
    return "$" + variable;
  }

  private Object value(String name, GraphQLType declared) {
    GraphQLType type = GraphQLTypeUtil.unwrapNonNull(declared);
    if (oneIn(declared == type ? 4 : 40)) {
      return null;
    } else if (oneIn(25)) {
      return pick(
          pick(List.of(ANY_JSON, FLOATS, STRINGS, List.<Object>of("\uD800", Long.MAX_VALUE))));
    } else if (type instanceof GraphQLList list) {
      return Stream.generate(() -> value(name, list.getWrappedType()))
          .limit(random.nextInt(3))
          .toList();
    } else if (type instanceof GraphQLInputObjectType input) {
      Map<String, Object> fields = new LinkedHashMap<>();
      input.getFields().stream()
          .filter(field -> isGiven(field.getType()))
          .forEach(field -> fields.put(field.getName(), value(field.getName(), field.getType())));
      return fields;
    }
    return leaf(name, (GraphQLNamedType) type);
  }

  private Object leaf(String name, GraphQLNamedType type) {
    if (type instanceof GraphQLEnumType choice) {
      return pick(choice.getValues().stream().map(GraphQLEnumValueDefinition::getName).toList());
    }
    return switch (type.getName()) {
      case "ID" -> oneIn(6) ? pick(ODD_IDS) : pick(ids);
      case "Int" -> pick(oneIn(3) ? INTEGERS : INTEGERS.subList(0, 5));
      case "Float" -> pick(FLOATS);
      case "Boolean" -> random.nextBoolean();
      case "DateTime" -> pick(TIMES);
      case "JSON", "_Any" -> oneIn(3) ? reference("Book", pick(ids)) : pick(ANY_JSON);
      default -> oneIn(3) ? pick(STRINGS) : plausibleText(name);
    };
  }

  /** Sorted, because the order of {@code Map.of} differs between JVMs, whatever the seed. */
  private static Map<String, Object> reference(String type, Object id) {
    return new TreeMap<>(Map.of("__typename", type, "id", id));
  }

  private Object plausibleText(String name) {
    return switch (name) {
      case "after", "before" -> cursors.isEmpty() ? "" : pick(cursors);
      case "email" -> "reader" + random.nextInt(50) + "@example.org";
      case "password" -> "twelve or more";
      case "published", "publishedFrom", "publishedTo" ->
          Integer.toString(1800 + random.nextInt(200));
      case "name" -> pick(List.of("Book", "Query", "BookInput", "BookOrder", "Jane Austen"));
      default -> pick(STRINGS.subList(2, 15));
    };
  }

  /** Drops, repeats, replaces or adds one or two tokens. */
  private String damaged(String query) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(query).results().map(token -> token.group()).toList());
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      int at = random.nextInt(tokens.size());
      switch (random.nextInt(5)) {
        case 0 -> tokens.remove(at);
        case 1 -> tokens.set(at, pick(tokens));
        case 2 -> tokens.set(at, pick(STRAY_TOKENS));
        default -> tokens.add(at + 1, pick(STRAY_TOKENS));
      }
    }
    return String.join(" ", tokens);
  }

  private boolean isGiven(GraphQLType type) {
    return GraphQLTypeUtil.isNonNull(type) || oneIn(4);
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
