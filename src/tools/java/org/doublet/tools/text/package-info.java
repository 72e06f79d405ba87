/** Builds the letter tables that the jar carries in place of ICU. */
package org.doublet.tools.text;
