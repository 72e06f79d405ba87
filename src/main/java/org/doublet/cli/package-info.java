/** The entry point of doublet-cli.jar. Nothing in or below this package is in the plugin's jar. */
@NullMarked
package org.doublet.cli;

import org.jspecify.annotations.NullMarked;
