/** Learns the venue weights in the jar, and measures joint against independent resolution. */
package org.doublet.tools.venue;
