/** What HTML and LaTeX share: templates, excerpts and drawings. */
@NullMarked
package org.copzero.report.page;

import org.jspecify.annotations.NullMarked;
