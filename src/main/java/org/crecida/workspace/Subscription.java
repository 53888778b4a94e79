package org.crecida.workspace;

/** A standing request to be told of changes. Close it when its page is left. */
public interface Subscription extends AutoCloseable {
  @Override
  void close();
}
