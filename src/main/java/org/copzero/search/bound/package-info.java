/** Floating-point methods that propose witnesses and bounds, and decide nothing. */
@NullMarked
package org.copzero.search.bound;

import org.jspecify.annotations.NullMarked;
