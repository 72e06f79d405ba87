/** Reads the files that databases, catalogues and reference managers export, as Solr documents. */
package org.doublet.tools.reading;
