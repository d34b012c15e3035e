/** The stages of a question about one matrix, and what they find. */
@NullMarked
package org.copzero.analysis;

import org.jspecify.annotations.NullMarked;
