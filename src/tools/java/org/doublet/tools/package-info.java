/** The demo, the benchmarks and the model builders. None of this is in the plugin's jar. */
package org.doublet.tools;
