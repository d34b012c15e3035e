/** The exact scalars of matrices that have irrational entries. */
@NullMarked
package org.copzero.number.algebraic;

import org.jspecify.annotations.NullMarked;
