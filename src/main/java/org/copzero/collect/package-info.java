/** Sets of indices: bit sets, lists, tables and partitions. */
@NullMarked
package org.copzero.collect;

import org.jspecify.annotations.NullMarked;
