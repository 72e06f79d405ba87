/**
 * Turns records into groups: finds candidates by key, scores them into links, and clusters the
 * links under constraints. The result depends on the set of records alone, never on their order.
 */
package org.doublet.group;
