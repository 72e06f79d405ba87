package org.doublet.cli.dedupe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.doublet.tools.data.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DedupeCommandTest {
  @TempDir Path folder;

  @Test
  void aSheetOfDoubtsIsAnsweredAndPassedBack() throws IOException {
    DedupeRun files = new DedupeRun(folder);
    Files.copy(Dataset.example().folder().resolve("records.jsonl"), folder.resolve("in.jsonl"));
    long kept = files.run("in.jsonl --out out.jsonl --doubtful sheet.csv").lines().count();
    List<String> sheet = files.read("sheet.csv").lines().toList();
    assertThat(sheet.get(0)).startsWith("a,b,duplicate,score,reason,title_a,title_b");

    files.save(
        "sheet.csv",
        files.read("sheet.csv").replaceFirst(",,(?=[01]\\.\\d{3},)", ",yes,") + "gone,lost,no\r\n");

    assertThat(files.run("in.jsonl --out out.jsonl --decisions sheet.csv --doubtful next.csv"))
        .hasLineCount((int) kept - 1);
    assertThat(files.printed()).contains("Decisions applied: 1", "skipped: 1, such as gone");
    assertThat(files.read("next.csv")).doesNotContain(sheet.get(1));
    assertThatThrownBy(() -> files.run("in.jsonl --out out.jsonl --doubtful sheet.csv"))
        .hasMessageContaining("overwrite the answers");
  }

  @Test
  void namesDecisionsThatContradictOrCannotBeRead() throws IOException {
    DedupeRun files = new DedupeRun(folder).save("in.csv", "id,title\nx,Peat\ny,Eels\nz,Moths\n");
    files.save("d.csv", "a;b;duplicate\nx;y;yes\ny;z;yes\nx;z;no\n");

    assertThat(files.run("in.csv --out out.csv --decisions d.csv")).hasLineCount(3);
    assertThat(files.printed()).contains("x and z stay apart");
    files.save("d.csv", "a,b,duplicate\nx,y,\nx,z,perhaps\n");
    assertThatThrownBy(() -> files.run("in.csv --out out.csv --decisions d.csv"))
        .hasMessageContainingAll("d.csv", "Line 3", "perhaps");
  }

  @Test
  void readsEachMemberOfAZipAndEachSheetOfAWorkbook() throws IOException {
    zip(
        "book.xlsx",
        Map.of(
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='Read me' r:id='1'/><sheet name='Hits' r:id='2'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='1' Target='a.xml'/><Relationship Id='2' Target='/xl/b.xml'/></Relationships>",
            "xl/sharedStrings.xml",
            "<sst><si><t>Title</t></si><si><r><t>Eel</t></r><r><t>s_x0021_</t></r><rPh><t>no</t></rPh></si></sst>",
            "xl/styles.xml",
            "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
            "xl/a.xml",
            "<worksheet><row r='1'><c r='A1'><v>1</v></c></row></worksheet>",
            "xl/b.xml",
            """
            <worksheet><row r='2'><c r='A2' t='s'><v>0</v></c><c r='B2' t='str'><v>Author</v></c>
            <c r='C2' t='inlineStr'><is><t>Date</t></is></c><c r='D2' t='str'><v>ISBN</v></c></row>
            <row r='3'><c r='A3' t='s'><v>1</v></c><c r='C3' s='1'><v>43831</v></c><c r='D3'><v>9.780306406157E+12</v></c></row>
            </worksheet>"""));
    String workbook = Files.readString(folder.resolve("book.xlsx"), ISO_8859_1);
    zip(
        "all.zip",
        Map.of(
            "in/a.bib",
            "@misc{a, title={Peat}}",
            "b.xlsx",
            workbook,
            "README",
            "Hello",
            "__MACOSX/._a.bib",
            "@x{"));
    DedupeRun files = new DedupeRun(folder);

    assertThat(files.run("book.xlsx --out out.csv").lines())
        .containsExactly("Title,Author,Date,ISBN", "Eels!,,2020-01-01,9780306406157");
    assertThat(files.printed()).contains("left out: 1, such as Read me");
    assertThat(files.run("all.zip --out out.ris --report report.csv")).contains("Eels!", "Peat");
    assertThat(files.printed()).contains("all.zip/README: left out");
    assertThat(files.read("report.csv")).contains("all.zip/in/a.bib,1,a,a,true");
    zip("all.zip", Map.of("a.bib", "@misc{a, title={Peat}}", "b.ris", "TY  - JOUR\nTI  - Cut"));
    assertThatThrownBy(() -> files.run("all.zip --out out.ris"))
        .hasMessageContainingAll("all.zip/b.ris", "cut off");
  }

  @Test
  void anUnfinishedFileLeavesTheOldOneAsItWas() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old", UTF_8);
    try (DraftFile draft = new DraftFile(file)) {
      draft.writer().write("half");
    }

    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  private void zip(String name, Map<String, String> members) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, String> member : members.entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue().getBytes(ISO_8859_1));
      }
    }
  }
}
