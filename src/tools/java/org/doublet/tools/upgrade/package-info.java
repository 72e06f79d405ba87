/** Has a release write a Solr home, which every later release must open. */
package org.doublet.tools.upgrade;
