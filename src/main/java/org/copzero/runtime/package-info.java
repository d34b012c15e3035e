/** What every stage needs from its surroundings: a signal to stop, and files that appear whole. */
@NullMarked
package org.copzero.runtime;

import org.jspecify.annotations.NullMarked;
