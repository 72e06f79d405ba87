package org.doublet.cli.reading;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Gives an XML record columns, under the names that field-names.txt knows. */
final class XmlFlattener {
  /** EndNote's lists, whose items are known by the list's name. */
  private static final Set<String> ENDNOTE_ITEMS = Set.of("author", "keyword", "url");

  /** These speak of other papers or of the database, so none of their parts may pass for ours. */
  private static final Set<String> PUBMED_WHOLES =
      Set.of(
          ("ReferenceList CommentsCorrectionsList History InvestigatorList GrantList ChemicalList"
                  + " DataBankList PersonalNameSubjectList Sections DateCompleted DateRevised")
              .split(" ", -1));

  private XmlFlattener() {}

  static RawRecord endNote(XmlElement element) {
    RawRecord record = new RawRecord(element.line(), "endnote");
    element.children().forEach(child -> addEndNote(record, "", child));
    return record;
  }

  private static void addEndNote(RawRecord record, String parent, XmlElement element) {
    String name =
        ENDNOTE_ITEMS.contains(element.name()) && !parent.isEmpty() ? parent : element.name();
    if (name.equals("ref-type")) {
      record.add(name, element.attributes().getOrDefault("name", element.text()));
    } else if (element.children().isEmpty()) {
      add(record, name, element.text());
    }
    element.children().forEach(child -> addEndNote(record, element.name(), child));
  }

  static RawRecord dublinCore(XmlElement element, String harvestId) {
    RawRecord record = new RawRecord(element.line(), "dc");
    record.add("header", harvestId);
    element.children().forEach(child -> add(record, child.name(), child.text()));
    return record;
  }

  /** A column is named by an element and its parent, and by the kind of an id. */
  static RawRecord pubmed(XmlElement element) {
    RawRecord record = new RawRecord(element.line(), "pubmed");
    element.children().forEach(child -> addPubmed(record, element, child));
    return record;
  }

  private static void addPubmed(RawRecord record, XmlElement parent, XmlElement element) {
    if (element.name().equals("Author")) {
      addPubmedAuthor(record, parent.attribute("Type").equals("editors"), element);
    } else if (PUBMED_WHOLES.contains(element.name())) {
      add(record, element.name(), leaves(element).collect(Collectors.joining(" ")));
    } else if (element.name().equals("Abstract")) {
      add(
          record,
          "Abstract",
          element
              .all("AbstractText")
              .map(text -> join(": ", text.attribute("Label"), text.text()))
              .collect(Collectors.joining(" ")));
    } else if (element.name().equals("PubDate") && element.has("Year")) {
      add(record, "PubDate", leaves(element).collect(Collectors.joining(" ")));
    } else if (element.children().isEmpty()) {
      String kind = element.attribute("IdType") + element.attribute("EIdType");
      add(record, join(".", parent.name(), element.name(), kind), element.text());
    } else {
      element.children().forEach(child -> addPubmed(record, element, child));
    }
  }

  private static void addPubmedAuthor(RawRecord record, boolean edits, XmlElement author) {
    // A name that was published in error stays in the list, marked.
    if (!author.attribute("ValidYN").equals("N")) {
      String given = author.textOf(author.has("ForeName") ? "ForeName" : "Initials");
      add(
          record,
          edits ? "Editor" : "Author",
          join(", ", author.textOf("LastName"), join(" ", given, author.textOf("Suffix"))));
      add(record, "CollectiveName", author.textOf("CollectiveName"));
      author
          .all("AffiliationInfo")
          .forEach(a -> add(record, "Affiliation", a.textOf("Affiliation")));
    }
  }

  /** A column is named by its path, with each type, as in {@code relatedItem.host.titleInfo}. */
  static RawRecord mods(XmlElement element, String harvestId) {
    RawRecord record = new RawRecord(element.line(), "mods");
    record.add("header", harvestId);
    record.add("ID", element.attribute("ID"));
    element.children().forEach(child -> addMods(record, "", child));
    return record;
  }

  private static void addMods(RawRecord record, String parent, XmlElement element) {
    String kind = element.attribute("type") + element.attribute("unit");
    String path = join(".", parent, element.name(), kind);
    if (element.name().equals("name") && !parent.equals("subject")) {
      add(record, join(".", parent, modsRole(element)), modsName(element));
      element.all("affiliation").forEach(a -> add(record, "affiliation", a.text()));
    } else if (element.name().equals("titleInfo")) {
      String article = element.textOf("nonSort");
      String title = join(article.endsWith("'") ? "" : " ", article, element.textOf("title"));
      String part = join(". ", element.textOf("partNumber"), element.textOf("partName"));
      add(record, path, join(". ", join(": ", title, element.textOf("subTitle")), part));
    } else if (element.name().equals("subject")) {
      add(record, path, leaves(element).collect(Collectors.joining(" -- ")));
    } else if (element.children().isEmpty() && !element.attribute("invalid").equals("yes")) {
      add(record, element.name().equals("note") ? join(".", parent, "note") : path, element.text());
    } else {
      element.children().forEach(child -> addMods(record, path, child));
    }
  }

  private static String modsRole(XmlElement name) {
    String roles = name.all("role").map(XmlElement::text).collect(Collectors.joining(" ")).strip();
    roles = roles.toLowerCase(Locale.ROOT);
    if (name.attribute("type").matches("corporate|conference")) {
      return name.attribute("type");
    } else if (roles.isEmpty() || roles.matches("(?s).*\\b(?:author|creator|aut|cre|cmp)\\b.*")) {
      return "author";
    }
    return roles.matches("(?s).*\\b(?:editor|edt)\\b.*")
        ? "editor"
        : roles.matches("(?s).*\\b(?:translator|trl)\\b.*") ? "translator" : "contributor";
  }

  private static String modsName(XmlElement name) {
    String whole =
        join(", ", nameParts(name, ""), nameParts(name, "family"), nameParts(name, "given"));
    return whole.isEmpty() ? name.textOf("displayForm") : whole;
  }

  private static String nameParts(XmlElement name, String type) {
    return name.all("namePart")
        .filter(part -> part.attribute("type").equals(type))
        .map(part -> StringUtils.stripEnd(part.text().strip(), ","))
        .collect(Collectors.joining(" "));
  }

  private static Stream<String> leaves(XmlElement element) {
    return element.children().isEmpty()
        ? Stream.of(element.text())
        : element.children().stream().flatMap(XmlFlattener::leaves);
  }

  private static void add(RawRecord record, String column, String text) {
    record.add(column, StringUtils.normalizeSpace(text));
  }

  private static String join(String gap, String... parts) {
    return ValueTidier.joined(gap, parts);
  }
}
