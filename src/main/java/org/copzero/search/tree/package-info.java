/** A matrix split into blocks, and the choice of a method for each of their subtrees. */
@NullMarked
package org.copzero.search.tree;

import org.jspecify.annotations.NullMarked;
