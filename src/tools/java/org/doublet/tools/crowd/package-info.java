/** Benchmarks of consensus, task strategies and active learning. */
package org.doublet.tools.crowd;
