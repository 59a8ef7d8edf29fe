package colophon.loans.borrowers;

import static java.util.Objects.requireNonNullElse;

import colophon.formats.files.ImportProblem;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.results.Rejection;
import colophon.platform.text.Folding;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import colophon.stock.copies.CopyRules;
import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Applies one list of borrowers, in the caller's transaction. */
final class ClassListImport {
  private static final int MAX_PROBLEMS = 1_000;

  private enum Outcome {
    CREATED,
    UPDATED,
    UNCHANGED,
    REJECTED
  }

  private final Borrowers borrowers;
  private final boolean dryRun;
  private final Map<String, Borrower> byCard = new HashMap<>();
  private final Map<String, List<Borrower>> byName = new HashMap<>();
  private final Set<String> cardsOfFile = new HashSet<>();
  private final Set<String> seenCards = new HashSet<>();
  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<ImportProblem> problems = new ArrayList<>();

  ClassListImport(Borrowers borrowers, boolean dryRun) {
    this.borrowers = borrowers;
    this.dryRun = dryRun;
  }

  ClassListReport apply(ClassList list) {
    list.entries()
        .forEach(
            entry ->
                Optional.ofNullable(entry.values().card())
                    .map(Text::collapseSpaces)
                    .ifPresent(cardsOfFile::add));
    List<String> names =
        list.entries().stream()
            .map(entry -> Folding.key(Text.collapseSpaces(entry.values().name())))
            .toList();
    Borrower.<Borrower>find(
            "card in ?1 or nameKey in ?2 order by id", storable(cardsOfFile), storable(names))
        .withLock(dryRun ? LockModeType.NONE : LockModeType.PESSIMISTIC_WRITE)
        .list()
        .forEach(
            known -> {
              byCard.put(known.card, known);
              byName.computeIfAbsent(known.nameKey, key -> new ArrayList<>()).add(known);
            });
    list.entries().forEach(entry -> outcomes.add(apply(entry)));
    return new ClassListReport(
        dryRun,
        count(Outcome.CREATED),
        count(Outcome.UPDATED),
        count(Outcome.UNCHANGED),
        count(Outcome.REJECTED),
        list.ignoredColumns(),
        problems);
  }

  private Outcome apply(ClassList.Entry entry) {
    if (entry.fault() != null) {
      return reject(entry, entry.fault());
    }
    Borrower given = new Borrower();
    try {
      given.apply(entry.values(), InputValidator.whole());
    } catch (Rejection invalid) {
      return reject(entry, invalid.error().message());
    }
    boolean hasCard = CopyRules.barcode(entry.values().card()) != null;
    List<Borrower> namesakes =
        byName.getOrDefault(given.nameKey, List.of()).stream()
            .filter(known -> !seenCards.contains(known.card) && !cardsOfFile.contains(known.card))
            .toList();
    // Without a card, the group must agree too. A namesake in another group may be another person.
    Borrower known =
        hasCard
            ? byCard.get(given.card)
            : namesakes.stream()
                .filter(other -> given.group == null || other.groupKey.equals(given.groupKey))
                .findFirst()
                .orElse(null);
    if (hasCard && !seenCards.add(given.card)) {
      return reject(entry, "An earlier row has this card too.");
    } else if (known != null) {
      seenCards.add(known.card);
      return update(known, given, entry);
    } else if (!namesakes.isEmpty()) {
      report(
          entry,
          "This adds a second borrower called %s. If it is the same person, give the row their card, %s."
              .formatted(given.name, namesakes.get(0).card),
          false);
    }
    if (!dryRun) {
      given.card = hasCard ? given.card : borrowers.newCard(cardsOfFile);
      given.active = requireNonNullElse(entry.isActive(), true);
      given.persist();
    }
    return Outcome.CREATED;
  }

  /** An empty cell changes nothing, but nobody inherits another person's contact. */
  private Outcome update(Borrower known, Borrower given, ClassList.Entry entry) {
    boolean isAnotherPerson = Collections.disjoint(Words.of(known.name), Words.of(given.name));
    BorrowerInput values =
        new BorrowerInput(
            given.name,
            known.card,
            given.group != null ? given.group : known.group,
            given.contact != null || isAnotherPerson ? given.contact : known.contact);
    boolean isActive = requireNonNullElse(entry.isActive(), known.active);
    if (values.equals(known.values()) && isActive == known.active) {
      return Outcome.UNCHANGED;
    }
    if (isAnotherPerson && borrowers.hasOpenLoans(known)) {
      return reject(
          entry,
          "The card %s is that of %s, who still has books out. Take those back first, or rename the borrower on their page."
              .formatted(known.card, known.name));
    } else if (isAnotherPerson) {
      report(
          entry,
          "The card %s was that of %s. It now belongs to %s, together with its past loans."
              .formatted(known.card, known.name, given.name),
          false);
    }
    if (!dryRun) {
      known.apply(values, InputValidator.whole());
      known.active = isActive;
      known.version++;
    }
    return Outcome.UPDATED;
  }

  private Outcome reject(ClassList.Entry entry, String message) {
    report(entry, message, true);
    return Outcome.REJECTED;
  }

  private void report(ClassList.Entry entry, String message, boolean rejected) {
    if (problems.size() < MAX_PROBLEMS) {
      problems.add(new ImportProblem(entry.line(), null, message, rejected));
    }
  }

  private int count(Outcome outcome) {
    return Collections.frequency(outcomes, outcome);
  }

  /** PostgreSQL refuses the character U+0000 even in a comparison. */
  private static List<String> storable(Collection<String> texts) {
    return texts.stream().filter(text -> text.indexOf('\0') < 0).distinct().toList();
  }
}
