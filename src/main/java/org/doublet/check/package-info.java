/** Finds faults in a profile's mapping from a sample of records, without labels. */
package org.doublet.check;
