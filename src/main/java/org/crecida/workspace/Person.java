package org.crecida.workspace;

import java.io.Serializable;
import java.util.UUID;

/** Somebody with an account. What they may do is looked up at every call, never kept here. */
public record Person(UUID id, String username, String name) implements Serializable {

  /** Whether both are the same account, even if it was renamed in between. */
  public boolean is(Person other) {
    return id.equals(other.id);
  }
}
