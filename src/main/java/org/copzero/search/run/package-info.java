/** One search from start to end: its open subtrees, threads and checkpoints. */
@NullMarked
package org.copzero.search.run;

import org.jspecify.annotations.NullMarked;
