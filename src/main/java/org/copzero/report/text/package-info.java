/** Results as plain text. */
@NullMarked
package org.copzero.report.text;

import org.jspecify.annotations.NullMarked;
