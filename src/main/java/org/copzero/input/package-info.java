/** Files and typed text to matrices, in four layers: decode, split, number and shape. */
@NullMarked
package org.copzero.input;

import org.jspecify.annotations.NullMarked;
