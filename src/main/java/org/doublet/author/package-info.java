/**
 * Tells who is who among the authors of a set of papers. {@link org.doublet.author.Resolver}
 * clusters the signatures of one name, judged by a forest and bound by curators' rulings.
 */
package org.doublet.author;
