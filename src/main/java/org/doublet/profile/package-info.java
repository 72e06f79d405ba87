/** Which of a schema's fields mean what, and the record prepared for comparison. */
package org.doublet.profile;
