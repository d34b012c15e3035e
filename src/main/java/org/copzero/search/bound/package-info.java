/**
 * Witnesses and bounds from floating point. The weighted bound closes nodes under the margin of
 * proofs/arithmetic.md; all else here only proposes.
 */
@NullMarked
package org.copzero.search.bound;

import org.jspecify.annotations.NullMarked;
