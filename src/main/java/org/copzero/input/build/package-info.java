/** Entries to a symmetric matrix, with the changes that the user allows. */
@NullMarked
package org.copzero.input.build;

import org.jspecify.annotations.NullMarked;
