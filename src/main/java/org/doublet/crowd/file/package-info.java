/** The files that outside crowds work with: task batches going out, and votes coming back. */
package org.doublet.crowd.file;
