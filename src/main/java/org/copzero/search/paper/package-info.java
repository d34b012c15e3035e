/** The paper's own algorithm: the plain reference that the tree is tested against. */
@NullMarked
package org.copzero.search.paper;

import org.jspecify.annotations.NullMarked;
