package colophon.formats.values.names;

import colophon.formats.values.names.NameCells.Capitals;
import colophon.formats.values.names.NameCells.Commas;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Decides for a whole column what commas and capitals mean in its names. */
public final class NameCensus {
  private static final Pattern ENDS_WITH_INITIAL = Pattern.compile("(?:^|[ .-])\\p{Lu}\\.?$");
  private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}{3}");
  private static final Pattern INVERTED_HEADER = Pattern.compile("lastfirst|lf$|sort$");

  private final boolean knownInverted;
  private final boolean knownListed;
  private final boolean ampersands;
  private int cells;
  private int singleWords;
  private int surnamesFirst;
  private int inverted;
  private int listed;
  private int either;
  private int withoutComma;

  /**
   * The habits are those of the program that wrote the file, as {@code sources.properties} names
   * them.
   */
  public NameCensus(String header, Set<String> habits) {
    String key = Words.joined(header);
    knownInverted = INVERTED_HEADER.matcher(key).find() || habits.contains("inverted-names");
    knownListed = key.contains("firstlast") || habits.contains("listed-names");
    ampersands = habits.contains("ampersands");
  }

  public void observe(String cell) {
    cells++;
    boolean hasComma = cell.indexOf(',') >= 0;
    if (!hasComma && cell.indexOf(' ') < 0) {
      singleWords++;
      return;
    }
    withoutComma += hasComma ? 0 : 1;
    boolean hasCapitals = CAPITALS.matcher(cell).find();
    if (!hasComma && !hasCapitals) {
      return;
    }
    try {
      List<List<NameParts>> names =
          NameList.split(cell, true, ampersands).stream()
              .map(n -> NameParts.of(n.names()))
              .toList();
      names.forEach(this::vote);
      if (hasCapitals
          && names.stream().flatMap(List::stream).anyMatch(NameCensus::isSurnameFirst)) {
        surnamesFirst++;
      }
    } catch (InvalidValueException e) {
      // The cell has no vote, and is reported when its row is read.
    }
  }

  public NameCells reader() {
    return new NameCells(commas(), capitals(), ampersands);
  }

  private Commas commas() {
    // One ambiguous cell is too little evidence, so its names stay in the order in which they are
    // written.
    boolean byVotes = inverted == listed ? either > Math.max(1, withoutComma) : inverted > listed;
    if (knownInverted || (!knownListed && byVotes)) {
      return Commas.INVERT;
    }
    // Where many people go by one word, "Miller, Hill" are two of them.
    return knownListed || singleWords * 4 > cells ? Commas.SEPARATE : Commas.MOSTLY_SEPARATE;
  }

  private Capitals capitals() {
    if (surnamesFirst * 2 > cells) {
      return Capitals.USUAL;
    }
    return surnamesFirst * 20 >= cells ? Capitals.COMMON : Capitals.RARE;
  }

  private static boolean isSurnameFirst(NameParts part) {
    return SurnameFirst.of(part.text).filter(name -> !name.mayBeInitials()).isPresent();
  }

  private void vote(List<NameParts> parts) {
    if (parts.size() < 2 || EastAsianNames.areAll(parts)) {
      return;
    }
    String first = parts.get(0).text;
    String second = parts.get(1).text;
    long fullNames = parts.stream().filter(part -> NameWords.count(part.text) > 1).count();
    if (!parts.get(0).roles.isEmpty()
        || NameWords.hasInitialsLast(first)
        || (parts.size() > 2 && fullNames * 2 > parts.size())) {
      listed++;
    } else if (NameWords.count(second) == 1
        || (parts.get(1).dated && !parts.get(0).dated)
        || (NameWords.count(first) == 1 && !parts.get(1).suffix.isEmpty())
        || ENDS_WITH_INITIAL.matcher(second).find()
        || NameWords.isParticle(first.substring(0, Math.max(0, first.indexOf(' '))))
        || NameWords.isParticle(second.substring(second.lastIndexOf(' ') + 1))) {
      inverted++;
    } else if (NameWords.count(first) > 1) {
      listed++;
    } else {
      // "Doyle, Arthur Conan" looks like "Plato, Desmond Lee".
      either++;
    }
  }
}
