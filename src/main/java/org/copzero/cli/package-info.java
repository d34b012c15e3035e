/** The commands: a thin shell over the public API. */
@NullMarked
package org.copzero.cli;

import org.jspecify.annotations.NullMarked;
