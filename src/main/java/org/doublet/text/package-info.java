/**
 * Normalisers for values as sources type them: titles, names, numbers, pages and identifiers. None
 * of them throws, whatever the value.
 */
package org.doublet.text;
