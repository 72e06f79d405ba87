package org.doublet.cli.collection;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** A command line. Every complaint about it ends with the usage. */
public class CommandArguments {
  private static final Pattern OPTION = Pattern.compile("(?m)^ +--([a-z-]+)([ =][A-Z])?");

  private final String usage;
  private final CommandLine line;

  /**
   * Parses by the usage text, where each indented line that starts with {@code --name} declares an
   * option, and a word in capitals after the name says that it takes a value.
   */
  public CommandArguments(String usage, String... args) {
    this.usage = usage;
    Options options = new Options().addOption(null, "help", false, "");
    OPTION
        .matcher(usage)
        .results()
        .forEach(option -> options.addOption(null, option.group(1), option.group(2) != null, ""));
    try {
      line = new DefaultParser().parse(options, args);
    } catch (ParseException e) {
      throw complaint(String.valueOf(e.getMessage()));
    }
    if (has("help")) {
      throw new IllegalArgumentException(usage);
    }
  }

  public boolean has(String option) {
    return line.hasOption(option);
  }

  public Optional<String> text(String option) {
    return Optional.ofNullable(line.getOptionValue(option));
  }

  /** Every value of an option that may be repeated. */
  public String[] all(String option) {
    return has(option) ? line.getOptionValues(option) : new String[0];
  }

  public int number(String option, int fallback, int least, int most) {
    return text(option).map(value -> parse(option, value, least, most)).orElse(fallback);
  }

  /** An option's numbers, separated by commas. */
  public List<Integer> numbers(String option, List<Integer> fallback, int least, int most) {
    return text(option)
        .map(
            list -> Stream.of(list.split(",", -1)).map(n -> parse(option, n, least, most)).toList())
        .orElse(fallback);
  }

  /** The arguments that belong to no option. */
  public List<String> operands() {
    return line.getArgList();
  }

  public IllegalArgumentException complaint(String problem) {
    return new IllegalArgumentException(problem + "\n\n" + usage);
  }

  private int parse(String option, String value, int least, int most) {
    long number = value.matches("\\d{1,10}") ? Long.parseLong(value) : Long.MIN_VALUE;
    if (number < least || number > most) {
      throw complaint("--%s takes %d to %d, not %s".formatted(option, least, most, value));
    }
    return (int) number;
  }
}
