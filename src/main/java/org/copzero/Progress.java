package org.copzero;

/**
 * How far the search of one matrix has come.
 *
 * @param nodes the nodes visited so far
 * @param zeros the minimal zeros found so far
 * @param estimatedShare an estimate, from 0 to 1, of the share that is done; it may be far off
 */
public record Progress(long nodes, long zeros, double estimatedShare) {}
