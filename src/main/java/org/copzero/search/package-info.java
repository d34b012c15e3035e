/** The verdict and the minimal zeros, by the tree of critical sets or by the paper's algorithm. */
@NullMarked
package org.copzero.search;

import org.jspecify.annotations.NullMarked;
