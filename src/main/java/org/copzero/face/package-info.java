/** The minimal face of the copositive cone that holds a matrix. */
@NullMarked
package org.copzero.face;

import org.jspecify.annotations.NullMarked;
