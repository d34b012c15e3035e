/** What follows from the minimal zeros: their graph, the polytopes, and the place of a point. */
@NullMarked
package org.copzero.structure;

import org.jspecify.annotations.NullMarked;
