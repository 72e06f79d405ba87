/**
 * Finds which spellings name one journal or conference, jointly with the duplicate papers (Culotta
 * and McCallum, 2005). {@link org.doublet.venue.VenueResolver} makes the venue table of a model,
 * and {@link org.doublet.venue.VenueDirectory} lays curators' later decisions over it.
 */
package org.doublet.venue;
