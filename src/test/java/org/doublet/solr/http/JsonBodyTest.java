package org.doublet.solr.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JsonBodyTest {
  private static final RequestLimits LIMITS =
      new RequestLimits(Map.of("jsonDepth", 3, "jsonValues", 12, "fieldLength", 5));

  private static JsonNode parse(byte[] body) {
    return JsonBody.parse(body, LIMITS, values -> {});
  }

  private static JsonNode parse(String body) {
    return parse(body.getBytes(UTF_8));
  }

  @Test
  void eachLimitAdmitsItsValueAndNamesItselfPastIt() {
    assertThat(parse("[[[\"12345\"]],2,3,4,5,6,7,8,9]")).hasSize(9);
    assertThatThrownBy(() -> parse("[[[[]]]]")).hasMessageContaining("3 (limits.jsonDepth)");
    assertThatThrownBy(() -> parse("[\"123456\"]")).hasMessageContaining("limits.fieldLength");
    assertThatThrownBy(() -> parse("[1,2,3,4,5,6,7,8,9,10,11,12]"))
        .hasMessageContaining("limits.jsonValues");
  }

  @Test
  void saysWhatIsWrong() {
    assertThatThrownBy(() -> parse(" ")).hasMessageContaining("empty");
    assertThatThrownBy(() -> parse("{}\n{}")).hasMessageContaining("one [list]");
    assertThatThrownBy(() -> parse("[1,\n oops]")).hasMessageContainingAll("line 2", "oops");
    assertThat(parse("\uFEFF[1]")).hasSize(1);
  }

  @Test
  void damagedBodiesAreParsedOrRefusedAsTheClientsFault() {
    Random random = new Random(3);
    int refused = 0;
    for (int round = 0; round < 5000; round++) {
      byte[] body = "[{\"a\":\"é\\n\",\"b\":[-1.5e3,null]},true]".getBytes(UTF_8);
      for (int i = random.nextInt(3); i >= 0; i--) {
        body[random.nextInt(body.length)] = (byte) (random.nextBoolean() ? 0 : random.nextInt());
      }
      try {
        parse(body);
      } catch (ClientError e) {
        assertThat(e.code()).isIn(400, 413);
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 4999);
  }
}
