/** Writes certificates: finds a short witness for each step that the search states. */
@NullMarked
package org.copzero.certificate;

import org.jspecify.annotations.NullMarked;
