package org.copzero.input.graph;

import org.jspecify.annotations.Nullable;

/**
 * What to take from a file of graphs.
 *
 * @param form the form, or null to find it from the content
 * @param variable the one variable or sheet to read, or null for all that are square
 * @param weighted whether the vertices' weights are read, and not ignored
 */
public record GraphOptions(@Nullable GraphForm form, @Nullable String variable, boolean weighted) {}
