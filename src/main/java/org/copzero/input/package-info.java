/**
 * Files and typed text to matrices. Each of text, entry, build, table, format and literal uses only
 * those before it.
 */
@NullMarked
package org.copzero.input;

import org.jspecify.annotations.NullMarked;
