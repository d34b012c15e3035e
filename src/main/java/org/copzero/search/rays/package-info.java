/** The minimal zeros of a positive semidefinite block, as the extreme rays of a cone. */
@NullMarked
package org.copzero.search.rays;

import org.jspecify.annotations.NullMarked;
