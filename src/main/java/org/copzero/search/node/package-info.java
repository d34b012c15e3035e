/** What all walks of the tree share: a subtree, its result, and the exact check of vectors. */
@NullMarked
package org.copzero.search.node;

import org.jspecify.annotations.NullMarked;
