/** The streams of a command's process, and the watchdog that ends it when they block. */
@NullMarked
package org.copzero.cli.io;

import org.jspecify.annotations.NullMarked;
