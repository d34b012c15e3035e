/** Work on a cluster: one matrix cut into subtrees, or a census cut into chunks. */
@NullMarked
package org.copzero.spark;

import org.jspecify.annotations.NullMarked;
