/** The text of one entry to its exact value. */
@NullMarked
package org.copzero.input.entry;

import org.jspecify.annotations.NullMarked;
