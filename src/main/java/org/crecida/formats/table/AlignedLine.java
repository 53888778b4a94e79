package org.crecida.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crecida.formats.Limits;
import org.crecida.formats.cell.Cells;
import org.crecida.formats.cell.DateCell;
import org.crecida.formats.cell.Headers;
import org.crecida.formats.cell.Months;
import org.crecida.formats.cell.NumberCell;
import org.crecida.formats.cell.StatedUnit;

/** A line of a table whose columns are set apart by blanks, as its words with their positions. */
record AlignedLine(List<Word> words) {
  /** Characters from {@code start} up to {@code end}. */
  record Word(String text, int start, int end) {
    Word joined(Word next) {
      return new Word(text + " " + next.text, start, next.end);
    }

    /** How far it lies from another; below zero if they overlap. */
    int distance(Word other) {
      return Math.max(start - other.end, other.start - end);
    }
  }

  private static final int LONGEST_JOINED = 200;
  private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}( \\d{3}){0,4}");
  private static final Pattern UNITS = Pattern.compile("\\d{3}([.,]\\d+)?\\*?");

  /** The line's words, with those of a date such as 12 Jan 1969 kept together. */
  static AlignedLine of(String line) {
    List<Word> words = new ArrayList<>();
    for (int at = 0; at < line.length() && words.size() <= Limits.SERIES; at++) {
      int start = at;
      while (at < line.length() && line.charAt(at) != ' ' && line.charAt(at) != '\t') {
        at++;
      }
      String text = Cells.clean(line.substring(start, at));
      if (!text.isEmpty()) {
        words.add(new Word(text, start, at));
        joinDate(words);
      }
    }
    return new AlignedLine(words);
  }

  private static void joinDate(List<Word> words) {
    int size = words.size();
    if (size >= 2
        && words.get(size - 1).text.indexOf(':') > 0
        && DateCell.isTime(words.get(size - 2).joined(words.get(size - 1)).text)) {
      words.set(size - 2, words.get(size - 2).joined(words.remove(size - 1)));
    } else if (size >= 3
        && words.get(size - 1).text.length() == 4
        && words.get(size - 3).text.length() <= 10) {
      Word first = words.get(size - 3);
      Word second = words.get(size - 2);
      boolean named =
          (Months.of(second.text) > 0 && first.text.length() <= 2)
              || (Months.of(first.text) > 0 && second.text.endsWith(","));
      Word date = first.joined(second).joined(words.get(size - 1));
      if (named && date.end - date.start == date.text.length() && DateCell.isTime(date.text)) {
        words.subList(size - 3, size).clear();
        words.add(date);
      }
    }
  }

  /** As a row of data: remarks in one piece and, if asked, 1 234.5 as one number. */
  AlignedLine cells(boolean spacedThousands) {
    return joining(
        (left, right) ->
            right.start - left.end == 1
                && (isProse(left.text)
                    ? isProse(right.text)
                    : spacedThousands
                        && UNITS.matcher(right.text).matches()
                        && THOUSANDS.matcher(left.text).matches()));
  }

  /** As a header whose names are two blanks apart or more. */
  AlignedLine phrases() {
    return joining((left, right) -> right.start - left.end == 1);
  }

  /** As a header of single words, each with its unit. */
  AlignedLine names() {
    return joining(
        (left, right) ->
            right.text.startsWith("(")
                || right.text.startsWith("[")
                || (right.text.length() > 1 && StatedUnit.exactly(right.text).isPresent()));
  }

  int size() {
    return words.size();
  }

  List<String> texts() {
    return words.stream().map(Word::text).toList();
  }

  boolean hasWideGap() {
    return IntStream.range(1, size())
        .anyMatch(at -> words.get(at).start - words.get(at - 1).end > 1);
  }

  /** Whether it starts like a row of data, perhaps after a station's name. */
  boolean isData() {
    int numbers = (int) words.stream().filter(word -> !isProse(word.text)).count();
    String first = words.isEmpty() ? "" : words.get(0).text;
    if (DateCell.isTime(first)) {
      return size() == 1 || numbers >= 2 || size() == 2;
    }
    if (NumberCell.isNumber(first) || Months.of(first) > 0) {
      return size() >= 2 && 2 * numbers > size();
    }
    AlignedLine cells = cells(false);
    return cells.size() >= 3
        && !first.contains(":")
        && DateCell.isTime(cells.words.get(1).text)
        && NumberCell.isNumber(cells.words.get(2).text)
        && !Headers.roleOf(first).tellsTime();
  }

  private static boolean isProse(String text) {
    return Character.isLetter(text.charAt(0)) && !Cells.isMissing(text) && Months.of(text) == 0;
  }

  private AlignedLine joining(BiPredicate<Word, Word> together) {
    List<Word> joined = new ArrayList<>();
    for (Word word : words) {
      int last = joined.size() - 1;
      if (last >= 0
          && joined.get(last).text.length() < LONGEST_JOINED
          && together.test(joined.get(last), word)) {
        joined.set(last, joined.get(last).joined(word));
      } else {
        joined.add(word);
      }
    }
    return new AlignedLine(joined);
  }
}
