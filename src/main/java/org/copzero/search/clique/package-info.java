/** The walk of a graph's matrix under rules 2 and 4, on bit sets. */
@NullMarked
package org.copzero.search.clique;

import org.jspecify.annotations.NullMarked;
