package org.crecida.study;

/**
 * What the author says of a warning: "checked, because…". No calculation reads it.
 *
 * @param analysis the id of the analysis that warned
 * @param warning its code, then the subjects that it names, if any
 * @param basis a digest of the warning's words and of the records that the run read. The answer
 *     holds while a run has the same
 * @param words empty for an answer that is withdrawn
 * @param date the day on which it was given, as it is printed
 */
public record WarningAnswer(
    String analysis, String warning, String basis, String words, String author, String date) {}
