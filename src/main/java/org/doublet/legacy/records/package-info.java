/** Reads the records that earlier releases stored, and lets them be compared with today's. */
package org.doublet.legacy.records;
