package colophon.loans.borrowers;

import static java.util.Objects.requireNonNullElse;

import colophon.accounts.users.Caller;
import colophon.platform.api.nodes.NodeFinder;
import colophon.platform.api.paging.Listing;
import colophon.platform.api.paging.SortOrder;
import colophon.platform.callers.Roles;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.platform.text.Folding;
import colophon.stock.copies.Barcodes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and lists borrowers. */
@Singleton
public class Borrowers implements NodeFinder<Borrower> {
  private static final SortOrder BY_NAME =
      new SortOrder("borrower", "name_key", SortOrder.KeyType.TEXT, false);

  private static final int MAX_WORDS = 10;

  private final Database database;
  private final Caller caller;

  Borrowers(Database database, Caller caller) {
    this.database = database;
    this.caller = caller;
  }

  /** Anyone but a clerk finds none, as if they did not exist. */
  @Override
  public List<@Nullable Borrower> findAll(List<Long> ids) {
    return caller.has(Roles.CLERK)
        ? Batches.byId(database, Borrower.class, "borrower", ids, Batches.WANTED_ID)
        : Collections.<@Nullable Borrower>nCopies(ids.size(), null);
  }

  /** A condition on the table {@code borrower}. */
  public static Sql inGroup(String group) {
    return Sql.of("group_key = ?", Folding.key(group.replace('\0', ' ')));
  }

  Listing<Borrower> matching(@Nullable String name, @Nullable String group) {
    List<Sql> conditions =
        new ArrayList<>(Stream.ofNullable(group).map(Borrowers::inGroup).toList());
    Stream.of(Folding.key(requireNonNullElse(name, "").replace('\0', ' ')).split("[ ,]+"))
        .limit(MAX_WORDS)
        .forEach(word -> conditions.add(Sql.of("strpos(name_key, ?) > 0", word)));
    return new Listing<>(database, Borrower.class, "borrower", Sql.allOf(conditions), BY_NAME);
  }

  boolean hasOpenLoans(Borrower borrower) {
    return !database
        .longs(
            Sql.of(
                "select id from loan where borrower_id = ? and returned_on is null limit 1",
                borrower.id))
        .isEmpty();
  }

  /** A number that nobody has as their card. */
  String newCard(Set<String> alsoTaken) {
    return Barcodes.unusedNumber(
        database, "card_number", Sql.of("select from borrower where card = number"), alsoTaken);
  }
}
