package org.doublet.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.doublet.input.InputReader;
import org.doublet.text.NameParser;
import org.doublet.text.PersonName;

/** An admin's mapping of a schema to roles, keys, comparators and merge rules. Immutable. */
public final class Profile {

  private static final Profile BIBLIOGRAPHIC = parse(Map.of());

  private final List<FieldSpec> fields;
  private final List<FieldSpec> comparedFields;
  private final List<KeySpec> keys;
  private final List<MatchRule> rules;
  private final int rulesNeeded;
  private final String defaultModel;
  private final Set<String> distinctSources;
  private final List<String> preferredSources;
  private final Optional<String> headSort;
  private final RecordPreparer preparer;
  private final RoleValues roleValues;
  private final InputReader settings;
  private final RecordCodec codec;
  private final GroupingLimits limits;
  private final int stamp;
  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();
  private final boolean separatesOnline;
  private final Set<WorkJoin> workJoins;

  private Profile(InputReader settings, Comparator<String> fieldOrder) {
    this.settings = settings;
    settings.only(
        "fields",
        "defaults",
        "keys",
        "rules",
        "rulesNeeded",
        "model",
        "distinctSources",
        "preferredSources",
        "head",
        "withinSource",
        "idSeparator",
        "standAlone",
        "workJoins",
        "separateOnline");
    boolean ruled = settings.keys().contains("rules");
    InputReader section = settings.objectOrEmpty("fields");
    boolean defaults = settings.flag("defaults", !ruled);
    fields =
        FieldSettings.read(
            section,
            section.keys().stream().sorted(fieldOrder).toList(),
            defaults,
            GroupingLimits.fields(settings));
    limits = new GroupingLimits(settings, fields);
    comparedFields = onePerSlot(fields);
    keys = KeySettings.read(settings, fields);
    rules = readRules(settings.objectOrEmpty("rules"));
    if (ruled && rules.isEmpty()) {
      throw settings.wrong("rules", "is empty");
    }
    rulesNeeded = settings.whole("rulesNeeded", ruled ? 1 : 0, rules.size(), rules.size());
    defaultModel = settings.optionalText("model").orElse("general");
    distinctSources = Set.copyOf(readSources(settings, "distinctSources"));
    preferredSources = readSources(settings, "preferredSources");
    for (FieldSpec field : fields) {
      if (field.merge() == MergeRule.PREFERRED_SOURCE && preferredSources.isEmpty()) {
        throw settings.wrong("preferredSources", "is needed to merge the field " + field.name());
      }
    }
    headSort = settings.optionalText("head");
    separatesOnline = settings.flag("separateOnline", false);
    workJoins =
        settings.keys().contains("workJoins")
            ? Set.copyOf(settings.choices("workJoins", WorkJoin.class))
            : Set.of(WorkJoin.values());
    roleValues = new RoleValues(fields);
    preparer = new RecordPreparer(roleValues, keys, limits);
    codec = new RecordCodec(fields, roleValues.slots());
    Set<String> keyNames = new TreeSet<>(KeySettings.names(settings));
    stamp =
        (FieldSettings.departures(fields, defaults) + " " + keyNames + limits.stamp()).hashCode();
  }

  /** The profile for fields that are named after their roles. */
  public static Profile bibliographic() {
    return BIBLIOGRAPHIC;
  }

  /**
   * Reads a profile from nested maps, lists and plain values.
   *
   * @throws IllegalArgumentException naming the setting at fault
   */
  public static Profile parse(Map<String, Object> settings) {
    return new Profile(InputReader.settings("profile", settings), (unusedOne, unusedOther) -> 0);
  }

  /** This profile, had its fields been declared in another order. */
  public Profile withFieldsIn(Comparator<String> order) {
    return new Profile(settings, order);
  }

  /** The section {@code fields} as the admin wrote it. */
  public InputReader fieldSettings() {
    return settings.objectOrEmpty("fields");
  }

  /** What another package works out from this profile alone, made once. */
  public <T> T derived(Class<T> type, Function<Profile, T> maker) {
    Object known = derived.get(type);
    return type.cast(
        known != null ? known : derived.computeIfAbsent(type, unused -> maker.apply(this)));
  }

  /** All mapped fields: the admin's first, then the defaults. */
  public List<FieldSpec> fields() {
    return fields;
  }

  /** The fields that scorers compare: the first of each role, and the admin's own. */
  public List<FieldSpec> comparedFields() {
    return comparedFields;
  }

  /** The mapping of a Solr field. */
  public Optional<FieldSpec> field(String name) {
    return fields.stream().filter(field -> field.name().equals(name)).findFirst();
  }

  /** The first field with a role. */
  public Optional<FieldSpec> field(Role role) {
    return fields.stream().filter(field -> field.role() == role).findFirst();
  }

  /** A record's values as typed, from all the fields with a role, in the profile's order. */
  public List<String> values(SourceRecord record, Role role) {
    return role == Role.OTHER ? List.of() : roleValues.of(record, role.slot());
  }

  /** The record with what its MARC record gives, which {@link #values} then falls back on. */
  public SourceRecord withMarc(SourceRecord record) {
    return roleValues.withMarc(record);
  }

  /** The blocking keys. */
  public List<KeySpec> keys() {
    return keys;
  }

  /** The rules that stand in for a trained model; empty for most profiles. */
  public List<MatchRule> rules() {
    return rules;
  }

  /** How many rules must agree for a pair to be a duplicate. */
  public int rulesNeeded() {
    return rulesNeeded;
  }

  /** The model that is active until an admin activates another. */
  public String defaultModel() {
    return defaultModel;
  }

  /** Sources that hold no duplicates of their own. */
  public Set<String> distinctSources() {
    return distinctSources;
  }

  /** What keeps records apart whatever their score. */
  public GroupingLimits limits() {
    return limits;
  }

  /** Sources to take merged values from, best first. */
  public List<String> preferredSources() {
    return preferredSources;
  }

  /** The Solr sort that picks a group's head when a request names none. */
  public Optional<String> headSort() {
    return headSort;
  }

  /** Whether an online copy stays apart from the printed one. */
  public boolean separatesOnline() {
    return separatesOnline;
  }

  /** What links may bring together in a work. */
  public Set<WorkJoin> workJoins() {
    return workJoins;
  }

  /** How many texts a prepared record has. */
  public int slots() {
    return roleValues.slots();
  }

  /** A number that changes when stored features or keys would. */
  public int stamp() {
    return stamp;
  }

  /** Normalises a record. Never throws: huge values are cut and unreadable ones left out. */
  public PreparedRecord prepare(SourceRecord record) {
    SourceRecord whole = withMarc(record);
    return preparer.prepare(
        whole, NameParser.parse(values(whole, Role.AUTHORS), FoldedPerson.MOST_KEPT));
  }

  /**
   * As {@link #prepare(SourceRecord)}, given the record {@link #withMarc} and its {@link #authors}.
   */
  public PreparedRecord prepare(SourceRecord record, List<PersonName> authors) {
    return preparer.prepare(record, authors);
  }

  /** All of a record's authors. Reading names is the costliest step, so callers can share it. */
  public List<PersonName> authors(SourceRecord record) {
    return NameParser.parse(values(record, Role.AUTHORS));
  }

  /** The stored form of a prepared record, without its id. */
  public byte[] encode(PreparedRecord record) {
    return codec.encode(record);
  }

  /**
   * Reads what {@link #encode} wrote.
   *
   * @throws IllegalArgumentException if the bytes are of a newer format
   */
  public PreparedRecord decode(String id, byte[] bytes, int offset) {
    return codec.decode(id, bytes, offset);
  }

  /** Completes a record just decoded with what this profile keeps of its typed values. */
  public PreparedRecord withTyped(PreparedRecord record, PreparedRecord typed) {
    return preparer.withTyped(record, typed);
  }

  /** Whether an encoded record has a MARC field that could not be read. */
  public static boolean hasBrokenMarc(byte[] bytes, int offset) {
    return (bytes[offset + 1] & RecordDecoder.BROKEN_MARC) != 0;
  }

  static List<FieldSpec> onePerSlot(List<FieldSpec> fields) {
    Set<Integer> slots = new HashSet<>();
    return fields.stream().filter(field -> field.compared() && slots.add(field.slot())).toList();
  }

  private List<MatchRule> readRules(InputReader section) {
    List<MatchRule> read = new ArrayList<>();
    for (String name : section.keys()) {
      FieldSpec field =
          field(name)
              .filter(FieldSpec::compared)
              .orElseThrow(() -> section.wrong(name, "is not a compared field of profile.fields"));
      if (section.raw(name).isObject()) {
        InputReader rule = section.objectOrEmpty(name);
        rule.only("atLeast", "missingAgrees");
        read.add(
            new MatchRule(
                field, rule.number("atLeast", 0, 1, 1), rule.flag("missingAgrees", false)));
      } else {
        read.add(new MatchRule(field, section.number(name, 0, 1, 1), false));
      }
    }
    return List.copyOf(read);
  }

  private List<String> readSources(InputReader settings, String name) {
    List<String> sources = settings.texts(name);
    if (!sources.isEmpty() && field(Role.SOURCE).isEmpty()) {
      throw settings.wrong(name, "needs a field with the role source");
    }
    return sources;
  }
}
