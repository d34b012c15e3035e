/** Results as LaTeX. */
@NullMarked
package org.copzero.report.latex;

import org.jspecify.annotations.NullMarked;
