/** Trains models on labelled pairs, and measures them on labels that they did not train on. */
package org.doublet.learn;
