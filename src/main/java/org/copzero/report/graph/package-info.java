/** G(X) as a DOT or GraphML file. */
@NullMarked
package org.copzero.report.graph;

import org.jspecify.annotations.NullMarked;
