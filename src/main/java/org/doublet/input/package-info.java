/** Reads and checks what people send: settings, JSON bodies and request parameters. */
package org.doublet.input;
