/** Simple graphs on bit sets, their colourings and their stability number. */
@NullMarked
package org.copzero.graph;

import org.jspecify.annotations.NullMarked;
