package org.copzero.checker;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;

/**
 * A listed zero t that has passed its own checks. It is minimal if the certificate is accepted.
 *
 * @param support ascending, from 0
 * @param values the coefficients of each, as stated
 * @param extendedSupport the indices where Xt is 0
 */
public record ProvedZero(int[] support, List<List<BigInteger>> values, BitSet extendedSupport) {}
