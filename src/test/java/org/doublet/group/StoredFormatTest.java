package org.doublet.group;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.key.BlockingKeyMaker;
import org.doublet.legacy.records.FirstFormat;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.junit.jupiter.api.Test;

/**
 * Pins what an index stores for a record. If this fails, existing indexes would be misread or would
 * stop matching new records: restore the old bytes, or raise the format or the profile's features
 * version and keep a way to read the old one.
 */
class StoredFormatTest {
  private static final Profile PROFILE = Profile.bibliographic();
  private static final String VERSION_1 =
      """
      AYpFYRCxLFZ5X7O7N2BQnDSzw0+iCC8yO/ryaUhNSVAAbEi7AOOkH3PCofpjIoKZlslLyo96A5DTdrqcn9YrVLxZ
      CTDLYgAAAAJyMQECzw++AsUCAC1zY2hyb2RpbmdlciBvcGVyYXRvcnMgb24gY2F5bGV5IHRyZWVzIHBhcnQgaWkl
      ABIAABttdWhsYmFjaCxqb3JnO3ZhbiBkZXIgd2FsLGoM5bGx55Sw6Iqx5a2QABFqIHNwZWN0cmFsIHRoZW9yeQE3
      ATIAATIPbm9ydGhnYXRlIHByZXNzAAAADDEwLjU1NTUvc3QuNww5NzgwMTk4NTI2NjMFbm9ydGgA
      """;

  private static final String VERSION_2 =
      """
      Ap1dX6WxLFZ52KJs92BQnDSzw0+iCS8yO/ryaUYyRHYBPUhNSVAAbEi7AOOkH3PCofpjIoKZlslLyo96A5DTdrqc
      n9YrVLxZCTDLYgAAAAJyMQICzw++AsUCAC1zY2hyb2RpbmdlciBvcGVyYXRvcnMgb24gY2F5bGV5IHRyZWVzIHBh
      cnQgaWklABwDG211aGxiYWNoLGpvcmc7dmFuIGRlciB3YWwsagQM5bGx55Sw6Iqx5a2QBhFqIHNwZWN0cmFsIHRo
      ZW9yeQcBNwgBMgoBMgsPbm9ydGhnYXRlIHByZXNzDwwxMC41NTU1L3N0LjcQDDk3ODAxOTg1MjY2MxEFbm9ydGgU
      E3NwZWN0cmFsIHN0dWRpZXMgIzQXBjczMTE5MAAAgYAI
      """;

  private static final String VERSION_3 =
      """
      A8DgkpSxLFZ5p8vjzmBQnDSzw0+iCi8yO/ryaUOotpXlbEYyRHYBPUhNSVAAbEi7AOOkH3PCofpjIoKZlslLyo96
      A5DTdrqcn9YrVLxZCTDLYgAAAAJyMQMCzw++AsUCAC1zY2hyb2RpbmdlciBvcGVyYXRvcnMgb24gY2F5bGV5IHRy
      ZWVzIHBhcnQgaWklAAYbbXVobGJhY2gsam9yZzt2YW4gZGVyIHdhbCxqCAzlsbHnlLDoirHlrZAMEWogc3BlY3Ry
      YWwgdGhlb3J5DgE3EAEyFAEyFg9ub3J0aGdhdGUgcHJlc3MeDDEwLjU1NTUvc3QuNyAMOTc4MDE5ODUyNjYzIgVu
      b3J0aCgTc3BlY3RyYWwgc3R1ZGllcyAjNC4GNzMxMTkwAIGACA==
      """;

  @Test
  void aRecordOfVersionTwoBecomesWhatItsCopyIs() {
    IndexedRecord stored = new IndexedRecord(Base64.getMimeDecoder().decode(VERSION_2));

    assertThat(stored.wasMadeBy(PROFILE)).isTrue();
    assertThat(indexed(stored.decode(PROFILE)).bytes()).isEqualTo(indexed(record()).bytes());
    assertThat(indexed(record()).keys()).contains(stored.keys());
  }

  @Test
  void aRecordIsStoredAsInVersionThree() {
    byte[] now = indexed(record()).bytes();

    assertThat(Base64.getEncoder().encodeToString(now)).isEqualTo(VERSION_3.replace("\n", ""));
    assertThat(indexed(new IndexedRecord(now).decode(PROFILE)).bytes()).isEqualTo(now);
  }

  @Test
  void aRecordOfVersionOneStillMeetsAndEqualsItsCopy() {
    IndexedRecord stored = new IndexedRecord(Base64.getMimeDecoder().decode(VERSION_1));
    IndexedRecord now = indexed(record());

    assertThat(stored.wasMadeBy(PROFILE)).isTrue();
    assertThat(now.keys()).contains(stored.keys());
    assertThat(now.sortKey()).isEqualTo(stored.sortKey());
    assertThat(PROFILE.encode(stored.decode(PROFILE)))
        .isEqualTo(PROFILE.encode(FirstFormat.of(record())));
  }

  private static IndexedRecord indexed(PreparedRecord record) {
    return IndexedRecord.of(PROFILE, new BlockingKeyMaker(PROFILE), record);
  }

  private static PreparedRecord record() {
    Map<String, List<String>> fields = new HashMap<>();
    fields.put("title", List.of("Schr{\\\"o}dinger operators on <i>Cayley</i> trees: Part II"));
    fields.put("authors", List.of("Mühlbach, Jörg; van der Wal J"));
    fields.put("editors", List.of("山田 花子"));
    fields.put("year", List.of("(1999),"));
    fields.put("venue", List.of("J. Spectral Theory"));
    fields.put("volume", List.of("7"));
    fields.put("issue", List.of("Suppl 2"));
    fields.put("pages", List.of("pp. 318-25"));
    fields.put("edition", List.of("2nd ed."));
    fields.put("publisher", List.of("Northgate Press"));
    fields.put("doi", List.of("https://doi.org/10.5555/ST.7"));
    fields.put("isbn", List.of("0-19-852663-6"));
    fields.put("abstract", List.of("We bound the spectrum of random operators on regular trees."));
    fields.put("source", List.of("north"));
    fields.put("series", List.of("Spectral studies ; no. 4"));
    fields.put("oclc", List.of("(OCoLC)ocm00731190"));
    return PROFILE.prepare(new SourceRecord("r1", fields));
  }
}
