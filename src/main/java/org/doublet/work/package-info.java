/**
 * Joins editions into works: a book's editions, formats and translations, or a preprint and its
 * article. Like groups, works depend on the set of records alone, never on their order.
 */
package org.doublet.work;
