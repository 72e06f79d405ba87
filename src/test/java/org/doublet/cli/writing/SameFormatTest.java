package org.doublet.cli.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.cli.dedupe.DedupeRun.sample;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.cli.dedupe.DedupeRun;
import org.doublet.cli.reading.MarcParts;
import org.doublet.crowd.file.SafeCsvWriter;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A kept record is its original, plus what its duplicates add. */
class SameFormatTest {
  private static final String VOLES =
      """
      TY  - JOUR
      %s  - Voles under bridges of the Veldry
      AU  - Reed, Tim
      PY  - 2018
      T2  - Fen Notes
      VL  - 2
      SP  - 11
      %s
      ER  -

      """;

  @TempDir Path folder;
  private DedupeRun files;

  @BeforeEach
  void prepare() {
    files = new DedupeRun(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"roundtrip.ris", "roundtrip.bib", "ovid-tag-after-er.ris"})
  void aSampleComesBackEqual(String name) throws IOException {
    for (String text : List.of(sample(name), sample(name).replace("\n", "\r\n"))) {
      assertThat(files.save(name, text).run(name + " --out new-" + name)).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"zotero.ris", "embase.ris", "eric_ovid.ris", "scopus.bib", "marc21.mrc"})
  void aRealExportComesBackEqual(String name) throws IOException {
    Dataset exports = Dataset.named("exports");
    assumeTrue(exports.exists(), "needs the exports in the labelled data");
    String text = Files.readString(exports.folder().resolve(name)).replace("\uFEFF", "");

    assertThat(files.save(name, text).run(name + " --out new-" + name).strip())
        .isEqualTo(text.strip());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ris", "bib", "csv", "jsonl", "json", "xml", "mrc"})
  void anyFileWithoutDuplicatesComesBackEqual(String format) throws IOException {
    Random random = new Random(format.hashCode());
    for (int round = 0; round < 10; round++) {
      List<String> records =
          IntStream.range(0, random.nextInt(1, 12))
              .mapToObj(number -> invent(format, "k" + number, random))
              .toList();
      String text =
          switch (format) {
            case "csv" -> "Key,Title,Odd column,Odd column,\r\n" + String.join("", records);
            case "json" -> "[\n" + String.join(",\n", records) + "\n]\n";
            case "xml" -> MarcSyntax.XML.start() + String.join("", records) + MarcSyntax.XML.end();
            default -> String.join("", records);
          };

      assertThat(files.save("in." + format, text).run("in." + format + " --out out." + format))
          .isEqualTo(text);
    }
  }

  private static String invent(String format, String id, Random random) {
    String title = letters(random, "abcdefghijklmnop") + " " + letters(random, "qrstuvwxyzäøж");
    String odd = "x" + letters(random, "ab ,;'<&>#%$~é𝔸") + "x";
    String tag = List.of("N1", "C4", "ZZ", "KW", "A4").get(random.nextInt(5));
    String gap = List.of("", " ", "\n  ", "\t").get(random.nextInt(4));
    String field = List.of("500", "035", "952", "090").get(random.nextInt(4));
    return switch (format) {
      case "ris" ->
          "TY  - X%s\n%s  - %s\n%s more\nT1  - %s\nER  -\n%s"
              .formatted(id, tag, odd, gap, title, gap.isEmpty() ? "" : "\n");
      case "bib" ->
          "%% on %1$s\n@Misc{%1$s,%2$sTitle%2$s=%2$s\"%3$s\",%2$s%4$s = {{%5$s}} # jan%2$s%6$s} \n"
              .formatted(id, gap, title, tag, odd, random.nextBoolean() ? "," : "");
      case "csv" -> SafeCsvWriter.row(List.of(id, title, odd + "\"\n" + odd, tag, odd));
      case "jsonl", "json" ->
          "{\"title\":\"%s\",\"id\":\"%s\",\"type\":\"book\",\"%s\":{\"a\":[1.50,null,%s]}}%s"
              .formatted(title, id, tag, Json.write(odd), format.equals("json") ? "" : "\n");
      default ->
          (format.equals("xml") ? MarcSyntax.XML : MarcSyntax.ISO_2709)
              .text(
                  List.of(
                      MarcParts.leader("00000cam a2200000 i 4500"),
                      MarcParts.field("001", id),
                      MarcParts.field(field, " 4\037a" + odd + "\037a\0379" + tag),
                      MarcParts.field("245", "00\037a" + title)));
    };
  }

  private static String letters(Random random, String alphabet) {
    int[] choice = alphabet.codePoints().toArray();
    return random
        .ints(12, 0, choice.length)
        .mapToObj(i -> Character.toString(choice[i]))
        .collect(Collectors.joining());
  }

  @Test
  void risGainsWhatItLacksAndJoinsWhatAddsUp() throws IOException {
    String own = "DB  - Embase\nAN  - 1\nKW  - Voles\nN1  - Read\nDO  - ";
    files.save("a.ris", VOLES.formatted("TI", own));
    files.save(
        "b.ris",
        VOLES.formatted(
            "T1",
            "EP  - 19\nDB  - Scopus\nAN  - 2\nKW  - voles\nbridges\nN1  - One\n\nTwo\nDO  - 10.5555/v\nDA  - 2018/05/01\nL1  - v.pdf\nC1  - by AB"));

    assertThat(files.run("a.ris b.ris --out out.ris --removed gone.ris"))
        .isEqualTo(
            VOLES.formatted(
                "TI",
                "DB  - Embase\nDB  - Scopus\nAN  - 1\nAN  - 2\nKW  - Voles\nKW  - bridges\nN1  - Read\nN1  - One\n\nTwo\n"
                    + "DO  - 10.5555/v\nEP  - 19\nDA  - 2018/05/01\nL1  - v.pdf\nC1  - by AB"));
    assertThat(files.read("gone.ris")).isEqualTo(files.read("b.ris"));
  }

  @Test
  void anotherEditionGivesItsNotesButNotItsDescription() throws IOException {
    String book = "@book{%s, author={Marr, Tom}, title={Eels of the lower river}, year=%s}\n";
    files.save(
        "a.bib",
        book.formatted("a", "2001")
            + book.formatted("b", "2011, edition=2, isbn={0306406152}, note={Read}"));

    assertThat(files.run("a.bib --level work --out out.bib"))
        .contains("note = {Read}", "ids = {b}")
        .doesNotContain("edition", "isbn");
  }

  @Test
  void everyBibtexKeyStillCites() throws IOException {
    files.save("a.bib", sample("key-a.bib")).save("b.bib", sample("key-b.bib"));

    assertThat(files.run("a.bib b.bib --out out.bib").replaceAll("\\s+", " ").strip())
        .isEqualTo(
            "@article{smith2020, author={Smith, Ada}, title={Otters in culverts}, journal={Fen Notes}, year=2020,"
                + " volume=4, pages={1--9}, doi = {10.5555/fn.4.1}} @article{reed2018, author={Reed, Tim},"
                + " title={Voles under bridges of the Veldry}, journal={Fen Notes}, year=2018, volume=2,"
                + " pages={11--19}, keywords={voles, bridges}, note={note from A; note from B},"
                + " url = {https://example.org/voles}, ids = {Reed:voles}}");
  }

  @Test
  void referencesFollowARemovedEntryAndAClashIsNamed() throws IOException {
    String proceedings =
        "@proceedings{%s, title={Ninth Fen Symposium on Eels}, editor={Storr, Hugo}, year=2018, publisher={Fen Press}%s}\n";
    files.save(
        "a.bib", proceedings.formatted("fen", ", file={:a.pdf:PDF}") + "@misc{k, title={Peat}}\n");
    files.save(
        "b.bib",
        "@string{ely = {Ely}}\n@inproceedings{K, title={Sluices}, crossref={fen9}}\n"
            + proceedings.formatted("fen9", ", address=ely, month=mar, file={:b.pdf:PDF}"));

    assertThat(files.run("a.bib b.bib --out out.bib"))
        .containsSubsequence(
            "@misc{k,",
            "@inproceedings{K-2,",
            "crossref={fen}",
            "@proceedings{fen,",
            "{:a.pdf:PDF;:b.pdf:PDF}",
            "address = {Ely}",
            "month = mar",
            "ids = {fen9}");
    assertThat(files.printed()).contains("K in b.bib (now K-2)");
  }

  @Test
  void marcHasEveryMembersHoldingsAndNumbers() throws IOException {
    String link = ">h2</controlfield><controlfield tag=\"004\">b2</controlfield>";
    files.save("in.xml", sample("marc-holdings.xml").replace(">h2</controlfield>", link));
    files.run("in.xml --out out.mrc");

    assertThat(files.printed()).contains("Total 2 1 1", "Holdings and authority records");
    assertThat(files.run("out.mrc --out out.xml"))
        .containsSubsequence(
            ">b1<",
            "\"035\"",
            ">b2<",
            "MAIN",
            "BRANCH",
            "39000000001",
            "39000000002",
            ">h1<",
            "\"004\">b1<")
        .containsOnlyOnce("Eels of the lower river");
    assertThat(files.run("in.xml --out out.jsonl")).hasLineCount(1).contains("MAIN", "BRANCH");
    assertThat(files.printed()).contains("holdings, authority or deleted records (2)");
  }

  @Test
  void tablesAndJsonJoinNotesButNotCounts() throws IOException {
    files.save(
        "a.csv",
        """
        Title,Author,Year,Journal,Volume,Pages,DOI,Notes,Cited by
        Otters in culverts,"Smith, Ada",2020,Fen Notes,4,1-9,,keep,3
        Otters in culverts.,"Smith, A.",2020,Fen Notes,4,1-9,10.5555/o,ask Ben,4
        """);
    String item =
        "{\"id\":\"%s\",\"type\":\"article-journal\",\"title\":\"Otters in culverts\",\"author\":[{\"family\":\"Smith\"}],"
            + "\"container-title\":\"Fen Notes\",\"page\":\"1-9\",\"issued\":{\"date-parts\":[[2020]]},\"note\":%s}";
    files.save(
        "a.json",
        "["
            + item.formatted("a", "\"keep\"")
            + ","
            + item.formatted("b", "\"ask\",\"volume\":4")
            + "]");

    assertThat(files.run("a.csv --out out.csv").lines())
        .containsExactly(
            "Title,Author,Year,Journal,Volume,Pages,DOI,Notes,Cited by",
            "Otters in culverts,\"Smith, Ada\",2020,Fen Notes,4,1-9,10.5555/o,keep; ask Ben,3");
    assertThat(files.printed()).contains("Cited by (1)");
    assertThat(files.run("a.csv --out out.csv --solr-fields"))
        .startsWith("id,title,authors,")
        .contains("keep; ask Ben");
    assertThat(files.run("a.json --out out.json"))
        .contains(item.formatted("a", "\"keep\\nask\",\"volume\":4,\"custom\":{\"ids\":[\"b\"]}"));
  }
}
