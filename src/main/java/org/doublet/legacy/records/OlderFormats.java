package org.doublet.legacy.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.doublet.catalogue.PublisherName;
import org.doublet.profile.CatalogueDetails;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.KeySpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.RecordDecoder;
import org.doublet.profile.Role;
import org.doublet.text.RecordNumbers;
import org.doublet.text.ScriptTables;

/**
 * Decodes one profile's records of formats 1 and 2. Those stored a text by its position: first the
 * roles of their day, in the order of their codes, and then the admin's own fields as declared.
 */
public final class OlderFormats {
  /** By format, how many roles it knew. */
  private static final int[] ROLES = {0, 18, 28};

  private record Layout(int format, int stamp) {}

  private final Profile profile;

  /** For each position plus one, today's slot; -1 where there is none. */
  private final Map<Layout, int[]> layouts = new HashMap<>();

  private OlderFormats(Profile profile) {
    this.profile = profile;
    if (!profile.limits().stamp().isEmpty()) {
      return; // They have no mark for standing alone, so all do until they are re-keyed.
    }
    add(2, profile);
    add(1, profile);
    // Format 1 took the fields in an order that could change with a restart.
    Comparator<String> shorthandsFirst =
        Comparator.comparing(name -> profile.fieldSettings().raw(name).isObject());
    add(1, profile.withFieldsIn(shorthandsFirst));
    add(1, profile.withFieldsIn(shorthandsFirst.reversed()));
  }

  public static OlderFormats of(Profile profile) {
    return profile.derived(OlderFormats.class, OlderFormats::new);
  }

  /** Whether the profile's configuration gave records of that format that stamp. */
  public boolean reads(int format, int stamp) {
    return layouts.containsKey(new Layout(format, stamp));
  }

  /** Decodes the bytes from an offset on, as near to today's reading as they allow. */
  public PreparedRecord decode(int format, int stamp, String id, byte[] bytes, int offset) {
    int[] slots = layouts.get(new Layout(format, stamp));
    if (slots == null) {
      throw new IllegalArgumentException("record " + id + " was keyed under another profile");
    }
    RecordDecoder in = new RecordDecoder(id, bytes, offset, profile.slots());
    int positions = in.number();
    if (format == 1) {
      for (int position = 0; position < positions; position++) {
        in.readText(position + 1, slots);
      }
      PreparedRecord typed = in.record(CatalogueDetails.NONE);
      return profile.withTyped(
          FirstFormat.reduce(typed.reread(OlderFormats::reread, typed.details())), typed);
    }
    in.readTexts(slots);
    PreparedRecord typed = in.record(CatalogueDetails.NONE);
    in.readChanges(slots);
    return profile.withTyped(in.record(in.readDetails()), typed);
  }

  private static String reread(Role role, String folded) {
    return switch (role) {
      case PUBLISHER -> PublisherName.of(folded);
      case ORGANIZATION -> ScriptTables.unifyVariants(folded);
      case DOI -> RecordNumbers.withoutVersion(folded);
      default -> folded;
    };
  }

  /** Accepts records keyed with the fields in that order, unless it gave one another role. */
  private void add(int format, Profile then) {
    int roles = ROLES[format];
    int[] slots = new int[roles + then.fields().size() + 1];
    Arrays.fill(slots, -1);
    Role.standard().stream()
        .filter(role -> role.code() < roles)
        .forEach(role -> slots[role.code() + 1] = role.slot());
    Map<Integer, String> stored = new TreeMap<>();
    int nextOwn = roles;
    for (FieldSpec field : then.fields()) {
      FieldSpec now = profile.field(field.name()).orElse(null);
      if (now == null || now.role() != field.role()) {
        return;
      }
      int position = field.role() == Role.OTHER ? nextOwn++ : field.role().code();
      nextOwn += field.role().code() >= roles && wasOwn(field) ? 1 : 0;
      if (field.role().code() < roles && field.isStored()) {
        slots[position + 1] = now.slot();
        String entry = List.of(position, field.name(), field.kind().name()).toString();
        stored.merge(position, entry, String::concat);
      }
    }
    StringBuilder stamp = new StringBuilder(format + String.join("", stored.values()));
    then.keys().stream()
        .filter(key -> key.fields().stream().allMatch(field -> field.role().code() < roles))
        .map(KeySpec::name)
        .sorted()
        .forEach(name -> stamp.append(' ').append(name));
    layouts.putIfAbsent(new Layout(format, stamp.toString().hashCode()), slots);
  }

  /** A field that has a later role by its name alone took a position among the admin's own. */
  private boolean wasOwn(FieldSpec field) {
    return field.declared()
        && profile.fieldSettings().raw(field.name()).isObject()
        && !profile.fieldSettings().objectOrEmpty(field.name()).has("role");
  }
}
