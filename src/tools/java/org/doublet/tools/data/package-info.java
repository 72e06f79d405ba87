/** Labelled collections, and the figures that say how well a grouping matches their labels. */
package org.doublet.tools.data;
