/** Runs long work, such as training, one job at a time. */
package org.doublet.solr.job;
