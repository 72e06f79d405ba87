package org.doublet.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TyposTest {
  @ParameterizedTest
  @CsvSource({
    "colour, color, true, true, true",
    "organise, organize, true, true, true",
    "garden, gardens, true, true, true",
    "german, germany, true, true, false",
    "iceland, ireland, true, true, false",
    "michael, micheal, true, true, false",
    "alexander, alexandra, true, false, false",
    "wang, yang, false, false, false",
    "covid19, covid18, false, false, false"
  })
  void testsGrowStricter(String a, String b, boolean alike, boolean slip, boolean respelling) {
    assertThat(Typos.alike(a, b)).isEqualTo(alike);
    assertThat(Typos.isSlip(a, b)).isEqualTo(slip);
    assertThat(Typos.isRespelling(a, b)).isEqualTo(respelling);
  }

  @Test
  void eachIsSymmetricAndAdmitsNoMoreThanTheOneBefore() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String a = word(random);
      String b = word(random);
      boolean alike = Typos.alike(a, b);
      boolean slip = Typos.isSlip(a, b);
      boolean respelling = Typos.isRespelling(a, b);
      assertThat(new boolean[] {Typos.alike(b, a), Typos.isSlip(b, a), Typos.isRespelling(b, a)})
          .as("%s %s", a, b)
          .containsExactly(alike, slip, respelling);
      assertThat((alike || !slip) && (slip || !respelling)).as("%s %s", a, b).isTrue();
    }
  }

  private static String word(Random random) {
    StringBuilder word = new StringBuilder();
    random.ints(3 + random.nextInt(8), 0, 3).forEach(letter -> word.append("asz".charAt(letter)));
    return word.toString();
  }
}
