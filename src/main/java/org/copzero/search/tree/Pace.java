package org.copzero.search.tree;

/** Decides when a walk hands back what is left of its subtree. */
@FunctionalInterface
public interface Pace {
  /**
   * Asked every few microseconds of work, between two steps, and never before the first one.
   *
   * @param soFar the walk's results up to now
   */
  boolean shouldPause(Harvest<?> soFar);
}
