package org.crecida.study;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file of the project that a setting names, such as a basin's outline. */
public final class Attachment {
  private final String path;
  private final byte[] content;

  /** A file at {@code path} inside the project folder, written with forward slashes. */
  public Attachment(String path, byte[] content) {
    this.path = path;
    this.content = content.clone();
  }

  public String path() {
    return path;
  }

  public byte[] content() {
    return content.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Attachment file
        && path.equals(file.path)
        && Arrays.equals(content, file.content);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }
}
