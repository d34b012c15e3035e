/** What every stage needs from its surroundings: a signal to stop, files, and harmless text. */
@NullMarked
package org.copzero.runtime;

import org.jspecify.annotations.NullMarked;
