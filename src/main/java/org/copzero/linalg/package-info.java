/** Exact linear algebra: rank, determinant, kernel and definiteness. */
@NullMarked
package org.copzero.linalg;

import org.jspecify.annotations.NullMarked;
