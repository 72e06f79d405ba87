package org.doublet.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.doublet.key.Bibkey;
import org.doublet.key.BlockingKeyMaker;
import org.junit.jupiter.api.Test;

class PreparedRecordTest {
  private static final Profile PROFILE = TestRecords.profileOfEveryKind();

  @Test
  void anyValuesArePreparedKeyedAndSurviveEncoding() {
    Random random = new Random(7);
    BlockingKeyMaker keys = new BlockingKeyMaker(PROFILE);
    for (int i = 0; i < 4000; i++) {
      SourceRecord typed = TestRecords.fuzzed(PROFILE, random);
      PreparedRecord record = PROFILE.prepare(typed);
      byte[] bytes = PROFILE.encode(record);
      PreparedRecord read = PROFILE.decode("id", bytes, 0);
      assertThat(PROFILE.encode(read)).isEqualTo(bytes);
      assertThat(keys.of(read)).as("%s", typed).isEqualTo(keys.of(record));
      assertThat(keys.sortKey(read)).isEqualTo(keys.sortKey(record)).isNotNegative();
      assertThat(Bibkey.of(PROFILE, typed).map(String::length).orElse(32)).isEqualTo(32);
    }
  }

  @Test
  void hugeValuesGiveASmallRecord() {
    Map<String, List<String>> fields = new HashMap<>();
    PROFILE
        .fields()
        .forEach(field -> fields.put(field.name(), List.of("Ab, 12 [<x ".repeat(50_000))));
    fields.put("authors", IntStream.range(0, 3000).mapToObj(i -> "Name" + i + ", A.").toList());
    PreparedRecord record = PROFILE.prepare(new SourceRecord("id", fields));
    assertThat(record.firstSurname()).isEqualTo("name0");
    assertThat(PROFILE.encode(record).length).isLessThan(4000);
  }

  @Test
  void refusesANewerFormat() {
    byte[] bytes = PROFILE.encode(PROFILE.prepare(TestRecords.of("title", "Emma")));
    bytes[0]++;
    assertThatThrownBy(() -> PROFILE.decode("id", bytes, 0)).hasMessageContaining("format 4");
  }

  @Test
  void splitsAnIssueFromItsVolume() {
    PreparedRecord record = PROFILE.prepare(TestRecords.of("volume", "5(1),"));
    assertThat(List.of(record.text(Role.VOLUME), record.text(Role.ISSUE)))
        .containsExactly("5", "1");
  }
}
