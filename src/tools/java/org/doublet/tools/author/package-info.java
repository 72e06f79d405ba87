/** Builds the shipped author model, and measures how well and how fast authors are told apart. */
package org.doublet.tools.author;
