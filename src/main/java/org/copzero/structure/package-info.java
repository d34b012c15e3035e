/** What follows from the minimal zeros: their graph, the polytopes, and the minimal face. */
@NullMarked
package org.copzero.structure;

import org.jspecify.annotations.NullMarked;
