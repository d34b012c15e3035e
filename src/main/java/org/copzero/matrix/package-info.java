/** The symmetric matrix and its vectors, and where a matrix came from. */
@NullMarked
package org.copzero.matrix;

import org.jspecify.annotations.NullMarked;
