/** The formats that announce themselves and their order. */
@NullMarked
package org.copzero.input.format;

import org.jspecify.annotations.NullMarked;
