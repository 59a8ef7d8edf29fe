package colophon.server;

import colophon.server.limits.Cost;
import colophon.server.limits.CostMeter;
import colophon.server.limits.LimitException;
import colophon.server.limits.LimitSettings;
import colophon.server.limits.ShapeMeter;
import colophon.server.limits.SourceScanner;
import colophon.server.schema.ServedSchema;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import graphql.GraphQLError;
import graphql.ParseAndValidate;
import graphql.language.Document;
import graphql.language.OperationDefinition;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import graphql.parser.exceptions.ParseCancelledException;
import graphql.schema.GraphQLSchema;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses, measures and validates a request, cheapest check first. No resolver runs here. */
@Singleton
public class Planner {
  /** A syntax tree takes some thirty times the memory of its text. */
  private static final int MAX_CACHED_CHARACTERS = 250_000;

  private final Cache<String, Document> valid =
      Caffeine.newBuilder()
          .maximumWeight(MAX_CACHED_CHARACTERS)
          .weigher((String query, Document document) -> query.length() + 100)
          .executor(Runnable::run)
          .build();
  private final GraphQLSchema schema;
  private final LimitSettings limits;
  private final PersistedQueries persisted;
  private final ParserOptions parserOptions;

  Planner(ServedSchema served, LimitSettings limits, PersistedQueries persisted) {
    this.schema = served.schema();
    this.limits = limits;
    this.persisted = persisted;
    // The limit on bodies already bounds characters and white space.
    this.parserOptions =
        ParserOptions.getDefaultOperationParserOptions()
            .transform(
                options ->
                    options
                        .maxTokens(limits.tokens())
                        .maxCharacters(Integer.MAX_VALUE)
                        .maxWhitespaceTokens(Integer.MAX_VALUE));
  }

  /** Throws {@link InvalidOperationException} for any fault of the request. */
  public Plan plan(GraphQLRequest request) {
    try {
      String query = persisted.queryOf(request);
      Document document = valid.getIfPresent(query);
      if (document == null) {
        document = check(query);
        valid.put(query, document);
      }
      persisted.remember(request);
      OperationDefinition operation = choose(document, request.operationName());
      Cost cost = new CostMeter(schema, document, operation, request.variables()).measure();
      LimitException.check("COST", "The cost", cost.objects(), limits.cost());
      return new Plan(request, document, operation, cost);
    } catch (ClientException refusal) {
      throw new InvalidOperationException(List.of(ErrorEntry.of(refusal)));
    }
  }

  private Document check(String query) {
    SourceScanner.check(query, limits);
    Document document = parse(query);
    ShapeMeter.check(document, limits);
    List<ErrorEntry> errors =
        ParseAndValidate.validate(schema, document, Locale.ENGLISH).stream()
            .map(error -> ErrorEntry.of(error, "GRAPHQL_VALIDATION_FAILED", error.getMessage()))
            .toList();
    if (!errors.isEmpty()) {
      throw new InvalidOperationException(errors);
    }
    return document;
  }

  /** Stock, every syntax error is an "Unparseable input document", with no position. */
  private Document parse(String query) {
    try {
      return Parser.parse(
          ParserEnvironment.newParserEnvironment()
              .document(query)
              .parserOptions(parserOptions)
              .locale(Locale.ENGLISH)
              .build());
    } catch (ParseCancelledException e) {
      throw LimitException.beyond("TOKEN", "The number of tokens in the query", limits.tokens());
    } catch (InvalidSyntaxException e) {
      GraphQLError error = e.toInvalidSyntaxError();
      throw new InvalidOperationException(
          List.of(ErrorEntry.of(error, "GRAPHQL_PARSE_FAILED", error.getMessage())));
    }
  }

  private static OperationDefinition choose(Document document, @Nullable String name) {
    boolean unnamed = name == null || name.isEmpty();
    List<OperationDefinition> matching =
        document.getDefinitionsOfType(OperationDefinition.class).stream()
            .filter(operation -> unnamed || Objects.equals(name, operation.getName()))
            .toList();
    if (matching.size() != 1) {
      throw new ClientException(
          "OPERATION_RESOLUTION_FAILURE",
          unnamed
              ? "The document has several operations. Choose one with operationName."
              : "The document has no operation named " + name + ".");
    }
    return matching.get(0);
  }
}
