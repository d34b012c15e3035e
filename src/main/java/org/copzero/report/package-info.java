/** Results as text, JSON, LaTeX, HTML and graph files. */
@NullMarked
package org.copzero.report;

import org.jspecify.annotations.NullMarked;
