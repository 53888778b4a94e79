package org.crecida.result;

/** What the points of a map's trace are. The kind gives the shape, and the state the colour. */
public enum MapSymbol {
  /** A triangle. */
  FLOW_STATION,
  /** A circle. */
  RAIN_STATION,
  /** A square, for a station that measures both. */
  MIXED_STATION,
  /** A diamond, for a place without a record. */
  SITE,
  /** The corners of lines, such as a basin's outline, with a gap between one and the next. */
  LINE
}
