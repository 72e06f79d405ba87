/** The pairs that a curator should look at: doubtful ones, and the riskiest merges. */
package org.doublet.review;
