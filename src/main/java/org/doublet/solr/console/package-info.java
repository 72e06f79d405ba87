/**
 * The web console at {@code /dedup/ui}. This package only serves its files, which are resources
 * beside these classes; the page itself works through the public handlers.
 */
package org.doublet.solr.console;
