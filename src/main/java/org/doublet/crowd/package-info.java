/** Turns people's votes into labels, and chooses what to ask them next. */
package org.doublet.crowd;
