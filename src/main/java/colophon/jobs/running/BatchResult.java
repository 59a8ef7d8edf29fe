package colophon.jobs.running;

import colophon.formats.files.ImportProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What one batch of rows adds to its job. */
public final class BatchResult {
  /** What became of a row. */
  public enum Outcome {
    CREATED,
    UPDATED,
    UNCHANGED,
    REJECTED,
    DELETED
  }

  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<ImportProblem> problems = new ArrayList<>();

  private final List<BookDifference> differences = new ArrayList<>();
  private int reviews;
  private int libraryEntries;
  private int copies;
  private boolean hasLeftOutCopies;
  private List<PreviewBook> firstBooks = List.of();

  public void add(Outcome outcome) {
    outcomes.add(outcome);
  }

  public void report(ImportProblem problem) {
    problems.add(problem);
  }

  public void list(BookDifference difference) {
    differences.add(difference);
  }

  public void addReviews(int count) {
    reviews += count;
  }

  public void addLibraryEntries(int count) {
    libraryEntries += count;
  }

  public void addCopies(int count) {
    copies += count;
  }

  public void noteCopiesLeftOut() {
    hasLeftOutCopies = true;
  }

  int copies() {
    return copies;
  }

  boolean hasLeftOutCopies() {
    return hasLeftOutCopies;
  }

  public void preview(List<PreviewBook> books) {
    firstBooks = books;
  }

  List<PreviewBook> firstBooks() {
    return firstBooks;
  }

  int libraryEntries() {
    return libraryEntries;
  }

  int reviews() {
    return reviews;
  }

  public int count(Outcome outcome) {
    return (int) outcomes.stream().filter(outcome::equals).count();
  }

  List<ImportProblem> problems() {
    return problems.stream().sorted(Comparator.comparingInt(ImportProblem::line)).toList();
  }

  List<BookDifference> differences() {
    return differences.stream().sorted(Comparator.comparingInt(BookDifference::line)).toList();
  }
}
