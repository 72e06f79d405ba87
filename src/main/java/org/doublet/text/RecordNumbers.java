package org.doublet.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Standard numbers in the forms that their agencies define. A malformed one counts as missing. */
public final class RecordNumbers {
  private static final Pattern ISSN =
      Pattern.compile("(?<![\\d-])(\\d{4})[- ]?(\\d{3}[\\dx])(?![\\d-])");
  private static final Pattern OCLC =
      Pattern.compile(
          "(?:\\(ocolc\\)|ocolc:?|oclc:?|\\S*/oclc/)? *(?:ocl7|ocm|ocn|on)? *0*([1-9]\\d{0,11})");
  private static final Pattern LCCN =
      Pattern.compile("([a-z]{0,3})(?:(\\d{2}|\\d{4})-(\\d{1,6})|(\\d{8}|\\d{10}))(?!\\d)");
  private static final Pattern PMID =
      Pattern.compile("(?:pmid:?|medline:|\\S*pubmed\\S*[/:])? *0*([1-9]\\d{0,8})(?:\\.0|/)?");
  private static final Pattern ARXIV =
      Pattern.compile(
          "(?<!\\d)(\\d\\d[01]\\d\\.\\d{4,5})(?!\\d)|([a-z-]{2,})(?:\\.[a-z-]{2,})?(/\\d{7})(?!\\d)");
  private static final Pattern VERSION =
      Pattern.compile("[./_-]?v\\d{1,2}(?:\\.(?:full|abstract).*)?$");
  private static final Pattern NUMBERED_DEPOSIT = Pattern.compile(".*\\d{5}\\.v\\d{1,2}");

  /** Mendeley Data numbers the versions of a deposit without a "v". */
  private static final String DOTTED_VERSIONS = "10.17632/";

  /** The DOI prefixes of preprint servers. */
  private static final Set<String> SERVER_PREFIXES =
      Set.copyOf(
          TextCleaner.words(
              "10.48550 10.21203 10.20944 10.2139 10.26434 10.31219 10.31234 10.31235 10.31222"
                  + " 10.31223 10.31224 10.32942 10.35542 10.36227 10.22541 10.64898"));

  private static final List<String> SERVER_SUFFIXES =
      List.of("preprint", "/essoar.", "/egusphere-2");

  private RecordNumbers() {}

  /** Each ISSN in a value, as its eight characters. */
  public static List<String> issns(String value) {
    List<String> issns = new ArrayList<>(2);
    Matcher found = ISSN.matcher(lower(value).replace('–', '-'));
    while (found.find()) {
      if (!found.group().matches("[0 -]+")) {
        issns.add(found.group(1) + found.group(2));
      }
    }
    return issns;
  }

  /**
   * An OCLC number without prefix and zeros. Another agency's number, as 035 holds them, is none.
   */
  public static List<String> oclc(String value) {
    Matcher number = OCLC.matcher(lower(value));
    return number.matches() ? List.of(number.group(1)) : List.of();
  }

  /** An LCCN without blanks and suffixes, and with its serial number padded to six digits. */
  public static List<String> lccn(String value) {
    String text = lower(value);
    for (String label : List.of("lccn.loc.gov/", "(dlc)", "lccn")) {
      text = text.contains(label) ? StringUtils.substringAfterLast(text, label) : text;
    }
    Matcher number = LCCN.matcher(StringUtils.stripStart(StringUtils.deleteWhitespace(text), ":/"));
    if (!number.lookingAt()) {
      return List.of();
    }
    String digits =
        number.group(4) != null
            ? number.group(4)
            : number.group(2) + StringUtils.leftPad(number.group(3), 6, '0');
    return StringUtils.containsOnly(digits, '0') ? List.of() : List.of(number.group(1) + digits);
  }

  /** A UPC, an EAN or an ISMN, as the twelve digits of its EAN before the check digit. */
  public static List<String> upc(String value) {
    String digits = StringUtils.getDigits(StringUtils.substringBefore(value, "("));
    String whole = value.stripLeading().startsWith("M") ? "9790" + digits : digits;
    if (whole.length() < 12 || whole.length() > 14 || whole.chars().distinct().count() < 3) {
      return List.of();
    }
    return List.of(StringUtils.right("0" + whole, 13).substring(0, 12));
  }

  /** A PubMed number. A PubMed Central one is none. */
  public static List<String> pmid(String value) {
    Matcher number = PMID.matcher(lower(value));
    return number.matches() ? List.of(number.group(1)) : List.of();
  }

  /** An arXiv number of either scheme, without its version and subject class. */
  public static List<String> arxiv(String value) {
    Matcher number = ARXIV.matcher(lower(value));
    if (!number.find()) {
      return List.of();
    }
    String archive = StringUtils.defaultString(number.group(2));
    if (archive.equals("arxiv")) {
      // In a DOI, the archive follows "arxiv.".
      return arxiv(number.group().substring("arxiv".length()));
    }
    return List.of(number.group(1) != null ? number.group(1) : archive + number.group(3));
  }

  /** Whether a normalised DOI is one that a preprint server gave. */
  public static boolean isPreprintDoi(String doi) {
    int slash = doi.indexOf('/');
    if (slash < 0 || slash + 1 == doi.length()) {
      return false;
    }
    if (doi.startsWith("10.1101/")) {
      // The publisher of bioRxiv and medRxiv starts its journals' DOIs with letters.
      return TextCleaner.isDigit(doi.charAt(slash + 1));
    }
    boolean preprint = SERVER_PREFIXES.contains(doi.substring(0, slash));
    for (String suffix : SERVER_SUFFIXES) {
      preprint |= doi.contains(suffix);
    }
    return preprint;
  }

  /** The DOI that all versions of a preprint or a deposit share. Elsewhere "v2" may be a volume. */
  public static String withoutVersion(String doi) {
    if (doi.startsWith(DOTTED_VERSIONS)) {
      return doi.replaceFirst("\\.\\d{1,2}$", "");
    }
    boolean versioned =
        doi.indexOf('v', doi.length() - "v10.abstract".length()) >= 0
            && (isPreprintDoi(doi) || NUMBERED_DEPOSIT.matcher(doi).matches());
    return versioned ? VERSION.matcher(doi).replaceFirst("") : doi;
  }

  private static String lower(String value) {
    return TextCleaner.clean(value).toLowerCase(Locale.ROOT);
  }
}
