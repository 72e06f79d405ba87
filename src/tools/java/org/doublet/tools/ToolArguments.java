package org.doublet.tools;

import org.doublet.cli.collection.CommandArguments;

/** A tool's command line. */
public final class ToolArguments extends CommandArguments {
  public ToolArguments(String usage, String... args) {
    super(usage, args);
  }
}
