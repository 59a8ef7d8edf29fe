package colophon.formats.values;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.catalog.authors.CreditRole;
import colophon.formats.drafts.BookDraft.Credited;
import colophon.formats.values.names.NameCensus;
import colophon.formats.values.names.SplitNames;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables "~" separates the cells of one column, and the results of its rows. */
class NamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          by Ann Lee, translated by Bo Kim and Cy Do => Ann Lee + Bo Kim:TRANSLATOR + Cy Do:TRANSLATOR
          edited and translated by Ann Lee. => Ann Lee:EDITOR + Ann Lee:TRANSLATOR
          (Compiled by) Ann Lee ~ with an introduction by Bo Kim => Ann Lee:EDITOR ~ Bo Kim:OTHER
          a cura di Ada Neri ~ vertaald door Jan Bos ~ trad. Rui Paz => Ada Neri:EDITOR ~ Jan Bos:TRANSLATOR ~ Rui Paz:TRANSLATOR
          Ada Neri (traduttrice) ~ Rui Paz (org.) ~ Jan Bos (tekenaar) => Ada Neri:TRANSLATOR ~ Rui Paz:EDITOR ~ Jan Bos:ILLUSTRATOR
          Ed van Dam ~ Editora da Serra ~ Art de Wit => Ed van Dam ~ Editora da Serra ~ Art de Wit
          Ann Lee - cover artist, Bo Kim ~ Ann Lee - Bo Kim => Ann Lee:OTHER + Bo Kim ~ Ann Lee + Bo Kim
          Ann Lee (Editor) ~ Bo Kim (Leeds) => Ann Lee:EDITOR ~ Bo Kim (Leeds)
          Lee, Ann (Leeds) ~ Arc, Jeanne d' => Ann Lee (Leeds) ~ Jeanne d'Arc
          Ann Lee; Jr.; Bo Kim; M.D. ~ Acme Inc. => Ann Lee, Jr. + Bo Kim ~ Acme Inc.
          Rui Paz e Ana Luz ~ Rui Costa e Silva ~ Jan Bos en Els de Wit => Rui Paz + Ana Luz ~ Rui Costa e Silva ~ Jan Bos + Els de Wit
          ZOLA Émile ~ AB Stone ~ NASA History Office ~ Ann Lee => Émile ZOLA ~ AB Stone ~ NASA History Office ~ Ann Lee
          LE BRUN Guy de ~ ROY Luc abbé ~ MOREL A. - PETIT Zoé => Guy de LE BRUN ~ abbé Luc ROY ~ A. MOREL + Zoé PETIT
          MOREL Luc et Zoé ~ MOREL Luc   PETIT Zoé => Luc MOREL + Zoé MOREL ~ Luc MOREL + Zoé PETIT
          ANN LEE ~ ZOLA, Émile => ANN LEE ~ Émile ZOLA
          Al Bo, Cy Do ~ Ann Lee, Bo Kim ~ Ed Fu, Gil Ho ~ Stael, Anne de => Al Bo + Cy Do ~ Ann Lee + Bo Kim ~ Ed Fu + Gil Ho ~ Anne de Stael
          Neri ~ Riva ~ Al Bo, Cy Do ~ Ann Lee, Bo Kim ~ Neri, Riva => Neri ~ Riva ~ Al Bo + Cy Do ~ Ann Lee + Bo Kim ~ Neri + Riva
          夏目, 漱石 ~ 王明、李华 译 ~ 王明，李华 ~ 김, 철수 => 夏目 漱石 ~ 王明 + 李华:TRANSLATOR ~ 王明 + 李华 ~ 김 철수
          """)
  void readsAColumn(String column, String expected) {
    List<String> cells = List.of(column.split(" ~ ", -1));
    NameCensus census = new NameCensus("Author", Set.of());
    cells.forEach(census::observe);

    assertThat(cells)
        .map(cell -> describe(census.reader().read(cell, CreditRole.AUTHOR)))
        .containsExactly(expected.split(" ~ ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Ann / Bo | ""      | Lee / Kim       | Ann Lee + Bo Kim
          José     | ""      | Ortega y Gasset | José Ortega y Gasset
          Jan      | van der | Berg            | Jan van der Berg
          Jeanne   | d'      | Arc             | Jeanne d'Arc
          明       | ""      | 王              | 王 明
          """)
  void joinsSeparateColumns(String given, String particle, String family, String expected) {
    assertThat(describe(SplitNames.read(given, particle, family))).isEqualTo(expected);
  }

  private static String describe(List<Credited> credits) {
    return credits.stream()
        .map(c -> c.name() + (c.role() == CreditRole.AUTHOR ? "" : ":" + c.role()))
        .collect(Collectors.joining(" + "));
  }
}
