package colophon.formats.tables.columns;

import static org.assertj.core.api.Assertions.assertThat;

import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Words;
import colophon.testing.Client;
import colophon.testing.Imports;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables in other languages, with unknown headers, and with the habits of other countries. */
@QuarkusTest
class WorldFilesTest {

  private Sheets sheets;

  @BeforeEach
  void emptyCatalogue() {
    sheets = Sheets.intoEmptyCatalogue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          title-header :: title :: Emma / Kim
          headers-cyrillic :: title author { name } publisher published :: Отцы и дети|Иван Тургенев|Пример|2012
          headers-cjk :: title author { name } publisher published :: 呐喊|鲁迅|示例出版社|2012
          headers-id-tr :: title author { name } publisher published :: Senja di Dermaga|Ani Contoh|Pustaka Contoh|2012-12-07
          imprint :: publisher published :: Sample House|1998 / Example Press|2004
          publication-names :: publisher :: Sample House / Example Press
          isbn-of-two-books :: title isbn :: Garden Birds|9780000000019 / Steam Engines
          placeholder-attribute :: title attributes { value } :: Emma / Kim|Hall
          initials-last :: author { sortName } :: Чехов, А.П. / Гоголь, Н. / Гончаров, И.А.
          two-surnames :: author { sortName } :: Austen, Jane / Hardy, Thomas / Blasco Ibáñez, Vicente / Pérez Galdós, Benito / Thoreau, Henry David
          degrees :: credits { role author { sortName } } :: EDITOR|Lee, Ann, P.E.|EDITOR|Roy, Bob, P.E. / AUTHOR|Gray, Ed|AUTHOR|Hart, Flo / AUTHOR|Dunn, Cy|AUTHOR|Frost, Di
          and-in-body-name :: credits { author { name } } :: Bob Roy|Ann Lee / Sand Gravel & Quarries Examplia (SGQE)|Centre for Paving
          inverted-left :: author { name } :: Bob Roy / J R Dunn / Ann Lee
          read-one-zero :: title myEntry { status shelves } :: Emma|READ / Kim
          read-start-end :: myEntry { reads { started finished } } :: 2020-01-05|2020-01-20
          bookwyrm-shelves :: myEntry { status } :: READ / WANT_TO_READ / DID_NOT_FINISH
          """)
  void aFileIsReadRightAndChangesNothingTheSecondTime(String name, String fields, String books)
      throws Exception {
    String options = "otherColumns=keep&library=mine";
    sheets.runCase(name + ".csv", options);

    assertThat(Imports.outcome(sheets.runCase(name + ".csv", options)))
        .matches("DONE unchanged=\\d+");
    assertThat(String.join(" / ", sheets.books(fields))).isEqualTo(books);
  }

  @ParameterizedTest
  @CsvSource({"series-article, Zinn Moos", "two-surnames, Emma La Jude Marianela Walden"})
  void booksAreFiledAsTheirLanguageDoes(String name, String firstWords) throws Exception {
    sheets.runCase(name + ".csv", "");

    assertThat(
            Client.anonymous()
                .get("{ books(orderBy: AUTHOR_ASC) { title } }")
                .findValuesAsText("title")
                .stream()
                .map(title -> title.split(" ", 2)[0]))
        .containsExactly(firstWords.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Название,Автор,Дата издания,Переплёт | 7 декабря 2012 г. | Твёрдый | (переводчик) | Итого
          Назва,Автор,Дата видання,Палітурка | 7 грудня 2012 р. | Тверда | (перекладач) | Разом
          Tytuł,Autor,Data wydania,Oprawa | 7 grudnia 2012 | twarda | (tłum.) | Razem
          Název,Autor,Datum vydání,Vazba | 7. prosince 2012 | vázaná | (překlad) | Celkem
          KİTAP ADI,YAZARI,Basım Tarihi,Cilt Tipi | 7 Aralık 2012 | Ciltli | (çev.) | TOPLAM
          Tên sách,Tác giả,Ngày xuất bản,Loại bìa | 2012-12-07 | Bìa cứng | (dịch) | Tổng cộng
          書名,著者,発行日,製本 | ２０１２年１２月７日 | ハードカバー | (訳) | 合計
          도서명,저자,발행일,제본 | 2012년 12월 7일 | 양장 | (옮김) | 합계
          اسم الكتاب,المؤلف,تاريخ النشر,التجليد | ٧ ديسمبر ٢٠١٢ | غلاف مقوى | (ترجمة) | المجموع
          שם הספר,מחבר,תאריך הוצאה,כריכה | 7 בדצמבר 2012 | קשה | (תרגום) | סך הכל
          ΤΙΤΛΟΣ,Συγγραφέας,Ημερομηνία έκδοσης,Δέσιμο | 7 Δεκεμβρίου 2012 | Σκληρό | (μετάφραση) | Σύνολο
          शीर्षक,लेखक,प्रकाशन तिथि,जिल्द | ७ दिसंबर २०१२ | सजिल्द | (अनुवादक) | कुल
          Titel,Författare,Utgivningsdatum,Bandtyp | 7 dec. 2012 | Inbunden | (övers.) | Summa
          Nimeke,Tekijä,Julkaisupäivä,Sidosasu | 7. joulukuuta 2012 | sidottu | (suom.) | Yhteensä
          """)
  void eachLanguageHasItsHeadersMonthsFormatsRolesAndTotals(
      String headers, String date, String format, String role, String total) {
    JsonNode job =
        sheets.run(
            "%s\nTides,Ann Lee %s,%s,%s\n%s,,,\n".formatted(headers, role, date, format, total),
            "");

    assertThat(Imports.problems(job)).isEmpty();
    assertThat(sheets.books("title published format credits { role author { name } }"))
        .containsExactly("Tides|2012-12-07|HARDCOVER|TRANSLATOR|Ann Lee");
  }

  @ParameterizedTest
  @ValueSource(strings = {"headers", "roles", "months"})
  void noWordHasTwoMeanings(String table) {
    Map<String, Set<String>> meanings = new HashMap<>();
    Vocabulary.table(table)
        .forEach(
            (key, words) ->
                words.forEach(
                    word ->
                        meanings
                            .computeIfAbsent(Words.joined(word), absent -> new HashSet<>())
                            .add(key)));

    meanings.values().removeIf(keys -> keys.size() == 1);
    assertThat(meanings).isEmpty();
  }

  @Test
  void anUnknownHeaderIsGuessedAndTheJobSaysSo() {
    JsonNode job =
        sheets.run(
            "Orodha ya vitabu\nNamba,Jina,Rafu\nK-1,Mto Mrefu,Juu\nK-2,Nyota Tatu,Juu\n",
            "otherColumns=keep");

    assertThat(sheets.books("title attributes { value }"))
        .containsExactly("Mto Mrefu|K-1|Juu", "Nyota Tatu|K-2|Juu");
    assertThat(Imports.problems(job).get(0)).contains("\"Jina\" was read as the title");
  }

  @Test
  void aGuessNeverReplacesAKnownTitle() {
    sheets.run("isbn,title,author\n9780000000019,Emma,Jane Austen\n", "");

    sheets.run(
        "isbn,author,zzz,pages\n9780000000019,Jane Austen,Spine is loose,9\n", "otherColumns=keep");

    assertThat(sheets.books("title pages attributes { value }"))
        .containsExactly("Emma|9|Spine is loose");
  }

  @Test
  void aJobThatUnderstoodNothingFails() {
    JsonNode job = sheets.run("isbn,zzz\n9780000000019,Spine is loose\n", "");

    assertThat(job.get("status").asText()).isEqualTo("FAILED");
    assertThat(job.get("error").asText()).startsWith("Nothing was stored");
    assertThat(Imports.problems(job)).anyMatch(problem -> problem.contains("column=zzz:title"));
  }

  @Test
  void numbersNamesAndTotalsAreReadAsMeant() {
    JsonNode job =
        sheets.run(
            """
            title,author,isbn,year,pages,volume
            A,<a href='/a/1'>Ann Lee</a>,"9,780,000,000,019",2001,１２０,1
            A,Ann Lee,9780000000019,2002,80,2
            B,"Чехов А.П., Гоголь Н.В.",,2003,,
            Total,,,6006,200,
            """,
            "");

    assertThat(sheets.books("title isbn pages credits { author { name } }"))
        .containsExactly("A|9780000000019|120|Ann Lee", "A|80|Ann Lee", "B|Чехов А.П.|Гоголь Н.В.");
    assertThat(Imports.problems(job)).singleElement().asString().contains("already has");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          author :: Ani Contoh, dkk. :: credits { author { name } } :: Ani Contoh
          author :: (美)王明 著 李华 译 :: credits { role author { name } } :: AUTHOR|王明|TRANSLATOR|李华
          author :: 王小明//李小华 :: credits { author { name } } :: 王小明|李小华
          author :: 山田太郎 鈴木花子 :: credits { author { name } } :: 山田太郎|鈴木花子
          author :: 홍길동,옮긴이: 김철수 :: credits { role author { name } } :: AUTHOR|홍길동|TRANSLATOR|김철수
          出版社（日期） :: 示例出版社（2016年12月1日） :: publisher published :: 示例出版社|2016
          isbn :: 0-8044-2957-Х :: isbn :: 9780804429573
          isbn :: 0.00.000001-9 :: isbn :: 9780000000019
          genre :: SF :: genres :: SF
          """)
  void aCellIsReadAsItsCountryWritesIt(String header, String cell, String fields, String values) {
    sheets.run("title,%s\nTides,\"%s\"\n".formatted(header, cell), "");

    assertThat(sheets.books(fields)).containsExactly(values);
  }

  @Test
  void whatIsNoBookCanBeKept() {
    String file = "title,item type\nEmma,Book\nJaws,DVD\n";
    assertThat(Imports.problems(sheets.run(file, "")))
        .singleElement()
        .asString()
        .contains("nonBooks=keep");

    assertThat(Imports.problems(sheets.run(file, "nonBooks=keep"))).isEmpty();

    assertThat(sheets.books("title format")).containsExactly("Emma", "Jaws|OTHER");
  }
}
