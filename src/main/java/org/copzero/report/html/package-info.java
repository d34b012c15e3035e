/** Results as a web page. */
@NullMarked
package org.copzero.report.html;

import org.jspecify.annotations.NullMarked;
