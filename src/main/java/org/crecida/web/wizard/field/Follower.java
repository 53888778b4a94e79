package org.crecida.web.wizard.field;

/** A field that keeps up with changes that others make to the draft. */
public interface Follower {
  /** Called when its step opens, and after each change to the draft. */
  void follow();
}
