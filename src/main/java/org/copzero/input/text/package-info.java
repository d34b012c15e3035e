/** Bytes to lines, places in them, and the limits of input. */
@NullMarked
package org.copzero.input.text;

import org.jspecify.annotations.NullMarked;
