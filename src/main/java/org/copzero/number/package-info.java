/** Exact scalars, and the arithmetic that algorithms take as a value. */
@NullMarked
package org.copzero.number;

import org.jspecify.annotations.NullMarked;
