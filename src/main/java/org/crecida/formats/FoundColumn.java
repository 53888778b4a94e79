package org.crecida.formats;

/**
 * A column of a table, with what it was taken for.
 *
 * @param name its whole header, or its letter if it has none
 * @param key what names it to {@link ReadOptions#withRole}: its name, or its letter if another
 *     column has that name too
 * @param unit the unit that its own header states, as a symbol; otherwise empty
 * @param sample its first cell that is not empty
 */
public record FoundColumn(String name, String key, ColumnRole role, String unit, String sample) {}
