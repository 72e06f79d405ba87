/** What scorers know about a pair of records: its features, and the rules that keep it apart. */
package org.doublet.score.feature;
