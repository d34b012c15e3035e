/** NumPy's and MATLAB's files, and workbooks. Their libraries load only when such a file comes. */
@NullMarked
package org.copzero.input.binary;

import org.jspecify.annotations.NullMarked;
