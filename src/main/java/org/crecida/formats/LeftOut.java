package org.crecida.formats;

import org.crecida.text.Text;

/**
 * A line of a file that gave no value.
 *
 * @param content its beginning
 * @param hadValue whether it holds a number where the values are, so that the user should look
 */
public record LeftOut(int line, String content, Text reason, boolean hadValue) {}
