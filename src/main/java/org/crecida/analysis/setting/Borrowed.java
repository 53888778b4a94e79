package org.crecida.analysis.setting;

/**
 * A value for a setting of another analysis. It is kept as plain data, which that setting's own
 * shape checks once it is known.
 */
public record Borrowed() implements Shape<Object> {
  @Override
  public Object read(Object plain) {
    return plain;
  }
}
