/** A user's files as one collection with stable ids, and the Solr that it is tried in. */
package org.doublet.tools.upload;
