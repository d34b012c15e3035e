/**
 * The verdict and the minimal zeros: what both algorithms answer, and how a search records its
 * proof.
 */
@NullMarked
package org.copzero.search;

import org.jspecify.annotations.NullMarked;
