/** What all formats of a report share: options, wording and the formatting of numbers. */
@NullMarked
package org.copzero.report.common;

import org.jspecify.annotations.NullMarked;
