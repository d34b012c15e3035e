/** Graph files to graphs: DIMACS, edge lists, adjacency matrices, graph6 and sparse6. */
@NullMarked
package org.copzero.input.graph;

import org.jspecify.annotations.NullMarked;
