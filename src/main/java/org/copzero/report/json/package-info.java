/** Results as JSON. */
@NullMarked
package org.copzero.report.json;

import org.jspecify.annotations.NullMarked;
