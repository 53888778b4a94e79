package org.crecida.report.document;

import java.util.Map;
import org.crecida.text.Text;

/**
 * What identifies a document.
 *
 * @param kind what sort of document it is
 * @param facts who made it, when and with what, by their labels
 * @param listed the lowest rank of heading that the contents list
 */
public record Cover(
    Text kind,
    String title,
    String project,
    Map<Text, Text> facts,
    String fingerprint,
    boolean draft,
    Level listed) {}
