package colophon.transfer.drafts;

import colophon.transfer.drafts.Headers.Meaning;

/**
 * A column that is understood. In one that is {@code mostlyRounded}, rounded ISBNs are reported
 * once for the whole column.
 */
record Column(int index, String header, Meaning meaning, boolean mostlyRounded) {
  Field field() {
    return meaning.field();
  }

  Column asMostlyRounded() {
    return new Column(index, header, meaning, true);
  }
}
