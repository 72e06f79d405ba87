/** The standard bibliographic hash key, and the blocking keys that find candidate pairs. */
package org.doublet.key;
