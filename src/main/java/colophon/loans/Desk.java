package colophon.loans;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.store.BookStore;
import colophon.catalog.store.Cause;
import colophon.loans.borrowers.Borrower;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.ValidationError;
import colophon.platform.api.results.unions.LoanResult;
import colophon.stock.copies.Copies;
import colophon.stock.copies.Copy;
import colophon.stock.copies.CopyStatus;
import colophon.stock.ledger.Ledger;
import colophon.stock.ledger.Movement;
import colophon.stock.ledger.MovementKind;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lends and takes back copies. Call it inside a {@code @TransactionalMutation}. */
@Singleton
class Desk {
  private static final int MAX_YEARS = 10;

  private final Copies copies;
  private final Loans loans;
  private final Ledger ledger;
  private final BookStore store;

  Desk(Copies copies, Loans loans, Ledger ledger, BookStore store) {
    this.copies = copies;
    this.loans = loans;
    this.ledger = ledger;
    this.store = store;
  }

  Loan checkOut(String barcode, String card, @Nullable LocalDate dueOn) {
    Copies.Locked locked = lock(barcode);
    // The lock keeps the borrower from being deleted meanwhile.
    Borrower borrower =
        Borrower.withCard(card, LockModeType.PESSIMISTIC_READ)
            .orElseThrow(() -> new Rejection(new NotFound("No borrower has this card.", card)));
    Copy copy = locked.copy();
    Loan open = Loan.latestOf(copy).filter(Loan::isOpen).orElse(null);
    if (open != null && borrower.id.equals(open.borrowerId)) {
      return open;
    } else if (open != null) {
      throw new Rejection(
          new Conflict("This copy is still out to someone else. Return it first.", open.id, null));
    } else if (!borrower.active) {
      throw new Rejection(Conflict.of("This borrower is not active, and so cannot borrow."));
    }
    CopyStatus status = copies.statusOf(copy);
    if (status != CopyStatus.AVAILABLE && status != CopyStatus.MISSING) {
      throw new Rejection(
          Conflict.of("This copy is " + status.inWords() + ", and so cannot be lent."));
    }
    Loan loan = new Loan();
    loan.copyId = copy.id;
    loan.borrowerId = borrower.id;
    loan.lentOn = loans.today();
    loan.dueOn = dueOn == null ? loans.defaultDueOn() : checked(dueOn, loan.lentOn);
    loan.persist();
    change(locked, CopyStatus.ON_LOAN);
    return loan;
  }

  /** A copy that was never lent gives no rejection, because finding it must be stored. */
  LoanResult checkIn(String barcode) {
    Copies.Locked locked = lock(barcode);
    Copy copy = locked.copy();
    Optional<Loan> loan = Loan.latestOf(copy);
    loan.filter(Loan::isOpen).ifPresent(open -> open.returnedOn = loans.today());
    if (copy.state == CopyStatus.ON_LOAN || copy.state == CopyStatus.MISSING) {
      change(locked, CopyStatus.AVAILABLE);
    }
    return loan.isPresent()
        ? loan.get()
        : new NotFound(
            "This copy has never been lent. It is " + copies.statusOf(copy).inWords() + ".",
            barcode);
  }

  Loan renew(String id, LocalDate dueOn) {
    Loan seen =
        Optional.ofNullable(loans.find(id))
            .orElseThrow(() -> new Rejection(NotFound.of("loan", id)));
    Optional<Copies.Locked> locked = copies.lock(requireNonNullElse(seen.copyId, Ids.UNKNOWN));
    Loan loan = Loan.findById(seen.id);
    if (locked.isEmpty() || !loan.isOpen()) {
      throw new Rejection(Conflict.of("This loan has been returned, and so cannot be renewed."));
    }
    if (!dueOn.equals(loan.dueOn)) {
      loan.dueOn = checked(dueOn, Collections.max(List.of(loan.dueOn, loans.today())));
      loan.renewals++;
      store.touch(List.of(locked.get().book().id));
    }
    return loan;
  }

  private Copies.Locked lock(String barcode) {
    return copies
        .withBarcode(barcode)
        .flatMap(copy -> copies.lock(copy.id))
        .orElseThrow(() -> new Rejection(new NotFound("No copy has this barcode.", barcode)));
  }

  private void change(Copies.Locked locked, CopyStatus next) {
    int found = locked.copy().become(next);
    ledger.add(
        List.of(Movement.ofCopy(MovementKind.CORRECTION, locked.book(), locked.copy().id, found)),
        Cause.of(Cause.Kind.ADJUSTMENT, "Found at the desk"));
    store.touch(List.of(locked.book().id));
  }

  private LocalDate checked(LocalDate dueOn, LocalDate earliest) {
    LocalDate latest = loans.today().plusYears(MAX_YEARS);
    if (dueOn.isBefore(earliest) || dueOn.isAfter(latest)) {
      throw new Rejection(
          ValidationError.of("dueOn", "dueOn must be from " + earliest + " to " + latest + "."));
    }
    return dueOn;
  }
}
