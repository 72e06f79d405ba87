/** Measures the work level, and fits its model of retitled papers. */
package org.doublet.tools.work;
