/** Builds one record from the members of a group, and says where each value came from. */
package org.doublet.merge;
