/**
 * The trusted base: checks a certificate with the JDK alone. docs/certificates.md specifies the
 * format, and proofs/certificates.md shows why these checks suffice.
 */
@NullMarked
package org.copzero.checker;

import org.jspecify.annotations.NullMarked;
