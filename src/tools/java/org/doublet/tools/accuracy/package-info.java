/** Builds the shipped models from labelled data, and measures accuracy on data they did not see. */
package org.doublet.tools.accuracy;
