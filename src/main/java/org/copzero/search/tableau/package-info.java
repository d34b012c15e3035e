/** The walk of a general block under rules 1 to 3, in four arithmetics. */
@NullMarked
package org.copzero.search.tableau;

import org.jspecify.annotations.NullMarked;
