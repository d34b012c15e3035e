/** Real number fields that square roots and cosines generate, as proofs/fields.md derives them. */
@NullMarked
package org.copzero.number.field;

import org.jspecify.annotations.NullMarked;
