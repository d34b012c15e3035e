/** Lines to rows of cells, and rows to the shape and labels of a matrix. */
@NullMarked
package org.copzero.input.table;

import org.jspecify.annotations.NullMarked;
