package org.doublet.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
  @Test
  void mapsSeveralFieldsToOneRoleAndKeepsTheOtherDefaults() throws IOException {
    Profile profile =
        parse(
            "{'fields':{'title_short':'title','title_sub':'subtitle',"
                + "'author':'authors','author2':'authors','publishDate':'year'}}");
    PreparedRecord record =
        profile.prepare(
            TestRecords.of(
                "title_short",
                "Dry walls",
                "title_sub",
                "a manual",
                "title",
                "ignored",
                "author2",
                "Roux, T.",
                "author",
                "Pryce, G.",
                "publishDate",
                "c1996",
                "doi",
                "10.5555/X"));
    assertThat(record.title().text()).isEqualTo("dry walls a manual");
    assertThat(record.creators()).extracting(FoldedPerson::family).containsExactly("pryce", "roux");
    assertThat(record.year()).isEqualTo(1996);
    assertThat(record.text(Role.DOI)).isEqualTo("10.5555/x");
    assertThat(profile.field("doi").orElseThrow().declared()).isFalse();
  }

  @Test
  void stampFollowsWhatIsStoredAndNothingElse() throws IOException {
    int standard = Profile.bibliographic().stamp();
    assertThat(
            parse("{'fields':{'venue':{'merge':'head'},'tags':{'merge':'union'}},'model':'books'}")
                .stamp())
        .isEqualTo(standard);
    assertThat(parse("{'fields':{'journal':'venue'}}").stamp()).isNotEqualTo(standard);
    assertThat(parse("{'keys':['doi']}").stamp()).isNotEqualTo(standard);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'feilds':{}}                                      | profile.feilds is not a setting
          {'fields':'title'}                                 | profile.fields must be one <lst>
          {'fields':{'t':'titel'}}                           | profile.fields.t is 'titel'
          {'fields':{'t':{'merge':'best'}}}                  | profile.fields.t.merge is 'best'
          {'fields':{'t':{'role':'year','kind':'names'}}}    | profile.fields.t.kind must be year
          {'fields':{'t':{'merge':'preferred-source'}}}      | profile.preferredSources is needed
          {'keys':['title+nope']}                            | profile.keys has 'nope'
          {'defaults':false}                                 | profile.keys gives no key
          {'defaults':'maybe'}                               | profile.defaults is 'maybe'
          {'defaults':true,'rules':{'nope':1}}               | profile.rules.nope is not
          {'defaults':true,'rules':{'title':90}}             | profile.rules.title is '90'
          {'defaults':true,'rules':{'year':1},'rulesNeeded':2} | profile.rulesNeeded is '2'
          """)
  void namesTheWrongSetting(String settings, String message) {
    assertThatThrownBy(() -> parse(settings))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(message);
  }

  private static Profile parse(String json) throws IOException {
    return Profile.parse(
        new ObjectMapper().readValue(json.replace('\'', '"'), new TypeReference<>() {}));
  }
}
