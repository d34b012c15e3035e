/** The exact minimum over the simplex, by searches of X - vJ. */
@NullMarked
package org.copzero.minimum;

import org.jspecify.annotations.NullMarked;
