package org.copzero.search.node;

/** Decides when a walk hands back what is left of its subtree. */
@FunctionalInterface
public interface PausePolicy {
  /**
   * Asked every few microseconds of work, between two steps, and never before the first one.
   *
   * @param soFar the walk's results up to now
   */
  boolean shouldPause(SubtreeResult<?> soFar);

  /** How much work, in entries of a tableau, may pass between two questions. */
  default int interval() {
    return 4096;
  }

  /**
   * Asked between two steps of a ray enumeration. It cannot be shared out, so a pause serves only
   * to keep what it has found.
   */
  default boolean shouldSave(SubtreeResult<?> soFar) {
    return false;
  }
}
