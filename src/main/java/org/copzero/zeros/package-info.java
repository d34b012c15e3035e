/** What a search finds: a witness, or the list of minimal zeros. */
@NullMarked
package org.copzero.zeros;

import org.jspecify.annotations.NullMarked;
