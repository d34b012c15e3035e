/** The symmetric matrix, and exact linear algebra. */
@NullMarked
package org.copzero.matrix;

import org.jspecify.annotations.NullMarked;
