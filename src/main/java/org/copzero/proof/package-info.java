/** The steps of a proof, as the search hands them to the writer of a certificate. */
@NullMarked
package org.copzero.proof;

import org.jspecify.annotations.NullMarked;
