/** The matrices of graphs and the named families, and text that the readers read back. */
@NullMarked
package org.copzero.family;

import org.jspecify.annotations.NullMarked;
