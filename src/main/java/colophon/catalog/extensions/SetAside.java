package colophon.catalog.extensions;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Moves rows between a {@link DependentTable} and {@code set_aside_row}, which holds them as JSON.
 * A column that the table gains meanwhile gets its default when a row comes back.
 */
@Singleton
public class SetAside {

  /** Why {@code set_aside_row} has a row, and what its {@code book_id} then means. */
  public enum Reason {
    /** The book is in the trash. */
    TRASHED,
    /** The book is the survivor of a merge, in which the row lost its place to another. */
    DISPLACED,
    /** The book is the duplicate of a merge. It had the row, of which this is only the id. */
    MOVED,
    /**
     * The book is a survivor. This is its row as it was before it took in the displaced one with
     * this id.
     */
    JOINED
  }

  private final Database database;

  SetAside(Database database) {
    this.database = database;
  }

  /**
   * A query for rows that are set aside. It has the columns of their table, and also {@code place},
   * which orders them by age, and {@code row_id}.
   */
  public static Sql rows(DependentTable table, Reason reason, long bookId) {
    return Sql.of(
        "select original.*, aside.id as place, row_id from set_aside_row aside, ? original where ?",
        original(table.name, bookId),
        where(table.name, reason, bookId));
  }

  /** A query for the ids of the rows that the duplicate of a merge had. */
  public static Sql idsMovedFrom(DependentTable table, long duplicateId) {
    return Sql.of(
        "select row_id from set_aside_row aside where ?",
        where(table.name, Reason.MOVED, duplicateId));
  }

  private static Sql where(String source, Reason reason, long bookId) {
    return Sql.of(
        "aside.source = ? and aside.reason = ? and aside.book_id = ?",
        source,
        reason.name(),
        bookId);
  }

  /** Keeps a copy of a row that is about to take in a displaced one. */
  public void noteJoin(DependentTable table, long rowId, long displacedId) {
    database.execute(
        Sql.of(
            """
            insert into set_aside_row (book_id, reason, source, row_id, content, ?)
            select book_id, ?, ?, ?, to_jsonb(live) - 'book_id' - 'user_id', user_id from ? live where id = ?
            """,
            Sql.of(table.userColumn),
            Reason.JOINED.name(),
            table.name,
            displacedId,
            Sql.of(table.name),
            rowId));
  }

  /** Discards what a user has set aside for a book, for these reasons. */
  public void discardOf(long ownerId, long bookId, Reason... reasons) {
    database.execute(
        Sql.of(
            "delete from set_aside_row where owner_id = ? and book_id = ? and reason = any(?)",
            ownerId,
            bookId,
            Sql.texts(Stream.of(reasons).map(Reason::name).toList())));
  }

  /**
   * Sets aside the rows that meet a condition on {@code live}, with their children. The book is an
   * expression.
   */
  void take(DependentTable table, Sql condition, Reason reason, Sql bookId) {
    List<Sql> statements = new ArrayList<>();
    statements.add(
        copying(
            table, table.name, Sql.of(table.name + " live"), "live", condition, reason, bookId));
    for (DependentTable.Child child : table.children) {
      Sql joined =
          Sql.of(
              "%s live join %s child on child.%s = live.id"
                  .formatted(table.name, child.name(), child.column()));
      statements.add(copying(table, child.name(), joined, "child", condition, reason, bookId));
    }
    statements.add(Sql.of("delete from " + table.name + " live where ?", condition));
    database.executeTogether(statements);
  }

  /**
   * Gives a book the rows that are set aside for the holder and meet a condition on {@code aside}.
   * If a book can have only one of several rows, the newest that fits comes back and the others
   * stay.
   */
  void bringBack(DependentTable table, Reason reason, long holderId, Sql condition, long bookId) {
    Sql ofHolder = Sql.of("aside.reason = ? and aside.book_id = ?", reason.name(), holderId);
    Sql isBack =
        Sql.of("exists (select from " + table.name + " live where live.id = aside.row_id)");
    insert(table.name, Sql.of("? and ?", ofHolder, condition), bookId, table.keep != null);
    table.children.forEach(
        child -> insert(child.name(), Sql.of("? and ?", ofHolder, isBack), bookId, false));
    List<String> sources =
        Stream.concat(
                Stream.of(table.name), table.children.stream().map(DependentTable.Child::name))
            .toList();
    database.execute(
        Sql.of(
            "delete from set_aside_row aside where source = any(?) and ? and ?",
            Sql.texts(sources),
            ofHolder,
            isBack));
  }

  void discard(List<Long> bookIds, Reason... reasons) {
    database.execute(
        Sql.of(
            "delete from set_aside_row where book_id = any(?) and reason = any(?)",
            Sql.ids(bookIds),
            Sql.texts(Stream.of(reasons).map(Reason::name).toList())));
  }

  /**
   * Rows that were set aside before and after a migration have different columns, so each kind gets
   * its own statement.
   */
  private void insert(String source, Sql condition, long bookId, boolean mayCollide) {
    Sql columnsOfRow =
        Sql.of(
            """
            (select string_agg(quote_ident(attname), ', ' order by attnum) from pg_attribute
             where attrelid = to_regclass(?) and attnum > 0 and not attisdropped and attgenerated = ''
               and (jsonb_exists(content, attname) or attname in ('book_id', 'user_id')))
            """,
            source);
    Sql rows = Sql.of("aside.source = ? and ?", source, condition);
    for (String columns :
        database.rows(
            Sql.of("select distinct ? from set_aside_row aside where ?", columnsOfRow, rows),
            row -> row.getString(1))) {
      database.execute(
          Sql.of(
              """
              insert into ? (?) select ? from (
                  select original.* from set_aside_row aside, ? original where ? and ? = ? order by row_id desc) found ?
              """,
              Sql.of(source),
              Sql.of(columns),
              Sql.of(columns),
              original(source, bookId),
              rows,
              columnsOfRow,
              columns,
              Sql.of(mayCollide ? "on conflict do nothing" : "")));
    }
  }

  private static Sql copying(
      DependentTable table,
      String source,
      Sql from,
      String alias,
      Sql condition,
      Reason reason,
      Sql bookId) {
    return Sql.of(
        """
        insert into set_aside_row (book_id, reason, source, row_id, content, ?)
        select ?, ?, ?, live.id, to_jsonb(?) - 'book_id' - 'user_id', ? from ? where ?
        """,
        Sql.of(table.userColumn),
        bookId,
        reason.name(),
        source,
        Sql.of(alias),
        Sql.of(table.hasUser ? "live.user_id" : "null"),
        from,
        condition);
  }

  private static Sql original(String source, long bookId) {
    return Sql.of(
        "jsonb_populate_record(cast(null as ?), content || jsonb_build_object('book_id', cast(? as"
            + " bigint), 'user_id', coalesce(owner_id, signer_id)))",
        Sql.of(source),
        bookId);
  }
}
