package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.apache.solr.common.util.NamedList;
import org.junit.jupiter.api.Test;

class ComponentSettingsTest {
  private static final Map<String, Object> VALUES =
      Map.of("z", "title", "a", "year", "list", new NamedList<>(), "number", 1, "flag", true);

  private static String read(String... names) {
    NamedList<Object> profile = new NamedList<>();
    for (String name : names) {
      profile.add(name, VALUES.get(name));
    }
    return new ComponentSettings(new NamedList<>(Map.of("profile", profile)))
        .section("profile")
        .toString();
  }

  @Test
  void theOrderInWhichSolrHandsTagsOverMakesNoDifference() {
    assertThat(read("list", "z", "a", "number", "flag"))
        .isEqualTo(read("number", "flag", "z", "a", "list"))
        .isEqualTo("{flag=true, number=1, z=title, a=year, list={}}");
  }
}
