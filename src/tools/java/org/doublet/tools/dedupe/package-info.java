/** The dedupe command as Maven runs it, which can also keep its feedback in the Solr of a home. */
package org.doublet.tools.dedupe;
