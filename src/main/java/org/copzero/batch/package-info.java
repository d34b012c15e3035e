/** The queue between the reader, the workers and the writer of a batch of any kind of job. */
@NullMarked
package org.copzero.batch;

import org.jspecify.annotations.NullMarked;
