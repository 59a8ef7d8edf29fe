package colophon.loans;

import colophon.loans.borrowers.Borrowers;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.nodes.MergedIds;
import colophon.platform.sql.Sql;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Input;
import org.jspecify.annotations.Nullable;

@Input("LoanFilter")
@Description("A loan matches if it meets all the given conditions.")
public record LoanFilter(
    @Description("Whether its copy is still out.") @Nullable Boolean open,
    @Description("Whether it is out after its due date.") @Nullable Boolean overdue,
    @Id @Description("It is of this borrower.") @Nullable String borrowerId,
    @Description("Its borrower is in this group.") @Nullable String group,
    @Id @Description("It is of a copy of this book.") @Nullable String bookId) {

  Sql toSql(LocalDate today) {
    List<Sql> conditions = new ArrayList<>();
    if (open != null) {
      conditions.add(Sql.of(open ? "returned_on is null" : "returned_on is not null"));
    }
    if (overdue != null) {
      conditions.add(
          Sql.of((overdue ? "" : "not ") + "(returned_on is null and due_on < ?)", today));
    }
    if (borrowerId != null) {
      conditions.add(Sql.of("borrower_id = ?", Ids.parse(borrowerId)));
    }
    if (group != null) {
      conditions.add(
          Sql.of("borrower_id in (select id from borrower where ?)", Borrowers.inGroup(group)));
    }
    if (bookId != null) {
      conditions.add(
          Sql.of(
              "copy_id in (select id from copy where book_id = ?)",
              MergedIds.current(Ids.parse(bookId))));
    }
    return Sql.allOf(conditions);
  }
}
