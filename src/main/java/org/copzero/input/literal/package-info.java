/** Matrices in the brackets of a programming language or of LaTeX. */
@NullMarked
package org.copzero.input.literal;

import org.jspecify.annotations.NullMarked;
