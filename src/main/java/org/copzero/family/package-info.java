/** The matrices of graphs, and the named families. */
@NullMarked
package org.copzero.family;

import org.jspecify.annotations.NullMarked;
