/** The dedupe command: files in, one merged record for each publication and a report out. */
package org.doublet.tools.dedupe;
