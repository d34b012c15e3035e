/**
 * Compares a JSON result with what a certificate has proved. It shares no code with the search, the
 * structure of the zero set or the writing of results.
 */
@NullMarked
package org.copzero.confirmation;

import org.jspecify.annotations.NullMarked;
