package org.crecida.report.pdf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.crecida.report.Paper;
import org.crecida.report.document.Level;
import org.jspecify.annotations.Nullable;

/**
 * Fills pages with strips, and leaves none more than a third empty while there is text to come. A
 * heading stays with what follows it. A figure without room shrinks a little, or else waits for the
 * top of the next page while the text after it fills this one, but never leaves its chapter. Rather
 * than leave its section or its closing note, it is reduced, all but its caption and its own note.
 * Nothing is drawn yet, so that every page number is known before the first page is.
 */
final class PageLayout {
  /** Of the text, on either paper. */
  static final float WIDTH = 492;

  /** Above the text and below it. */
  static final float MARGIN = 66;

  private static final float AROUND_FIGURE = 12;
  private static final float SLACK = 0.01f;

  /** The share of a page that may stay empty so that things are kept together. */
  private static final float MOST_EMPTY = 0.33f;

  /** A figure that is reduced further has letters too small to read. */
  private static final float LEAST_SCALE = 0.75f;

  /** A heading with its place, for the contents and the bookmarks. */
  record Mark(Level level, String number, String title, int page, float y) {
    Mark at(int onPage, float down) {
      return new Mark(level, number, title, onPage, down);
    }
  }

  /** A page's strips, and the title that runs above them. */
  record Page(String running, List<Strip> strips) {}

  /** What is to stay with the next strip: a heading, or without a mark its opening words. */
  private record Held(Strip strip, @Nullable Mark mark, boolean label) {
    Held(Strip strip, @Nullable Mark mark) {
      this(strip, mark, false);
    }
  }

  /** A figure at any height, and what stands for it under a heading that it had to leave. */
  private record Figure(Function<Float, Strip> fitted, Strip pointer) {}

  /** A figure on this page: which of its strips it is, and where that begins. */
  private record Placed(Figure figure, int strip, float top) {}

  private final float height;
  private final List<Page> pages = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private final List<Held> held = new ArrayList<>();
  private final Deque<Figure> waiting = new ArrayDeque<>();

  /** The waiting figure that came straight after the first {@link #heldAbove} held strips. */
  private @Nullable Figure opening;

  private int heldAbove;
  private @Nullable Placed lastFigure;
  private String running = "";
  private float used;
  private float space;

  PageLayout(Paper paper) {
    height = paper.height() - 2 * MARGIN;
    used = height;
  }

  /** The height of a whole page's text. */
  float height() {
    return height;
  }

  /** Starts a new page, under another running title. */
  void startPart(String title) {
    endPage();
    running = title;
  }

  /** Sets every figure that is waiting. What comes next starts a new page. */
  void endPage() {
    finish();
    if (!atTop()) {
      used = height;
      lastFigure = null;
    }
  }

  /** Asks for space before the next strip; it is dropped at the top of a page. */
  void space(float points) {
    if (held.isEmpty() && !atTop()) {
      space = Math.max(space, points);
    }
  }

  /** Holds a heading back until there is something to go under it. */
  void heading(Level level, String number, String title, float spaceAbove, Strip strip) {
    settle();
    reduceWaiting(0);
    while (level.atOrAbove(Level.CHAPTER) && !waiting.isEmpty()) {
      turnPage();
    }
    if (opening != null) {
      add(opening.pointer);
    }
    space(spaceAbove);
    held.add(new Held(strip, new Mark(level, number, title, 0, 0)));
  }

  /** Holds a strip back with the headings above it, as a verdict that its evidence must follow. */
  void hold(Strip strip) {
    held.add(new Held(strip, null));
  }

  /** Holds back the label of what follows, which may never end a page. */
  void holdLabel(Strip strip) {
    held.add(new Held(strip, null, true));
  }

  /** Whether a heading is waiting for something to go under it. */
  boolean holding() {
    return !held.isEmpty();
  }

  /** Begins a paragraph or a table. */
  void beginBlock(float spaceAbove) {
    space(spaceAbove);
  }

  /** The height left on this page. */
  float room() {
    return height - used - space - heightOf(held);
  }

  /** Whether nothing is on this page yet, so that the next would have no more room. */
  boolean atTop() {
    return used == 0;
  }

  /** Whether this page may end here. If not, what could be kept together is broken instead. */
  boolean fullEnough() {
    return height - used <= MOST_EMPTY * height;
  }

  /** Whether what comes next opens a chapter, so that this page may end however empty it is. */
  boolean atChapter() {
    return holdsChapter() && waiting.isEmpty() && held.stream().allMatch(one -> one.mark != null);
  }

  private boolean holdsChapter() {
    Mark first = held.isEmpty() ? null : held.get(0).mark;
    return first != null && first.level.atOrAbove(Level.CHAPTER);
  }

  void add(Strip strip) {
    while (strip.height() > room() + SLACK && !atTop()) {
      turnPage();
    }
    place(strip);
  }

  /** Adds lines, leaving no fewer than {@code together} alone on a page if that wastes little. */
  void add(List<Strip> lines, int together) {
    int last = lines.size() - together;
    if (last < together) {
      addTogether(lines);
      return;
    }
    addTogether(lines.subList(0, together));
    lines.subList(together, last).forEach(this::add);
    addTogether(lines.subList(last, lines.size()));
  }

  /** Adds a closing note, for which the figure above it makes room if it can. */
  void close(Strip note) {
    settle();
    reduceWaiting(note.height() + 6);
    if (held.isEmpty()) {
      space = Math.min(space, 6);
      if (note.height() > room() && !shrinkLastFigure(note.height() - room())) {
        reduceLastFigure(note.height() - room() + SLACK);
      }
      if (note.height() > room() + SLACK) {
        space = Math.min(space, 2);
      }
    }
    add(note);
    space(6);
  }

  /** Adds a figure, which {@code fitted} makes as near to a given height as it can. */
  void figure(Function<Float, Strip> fitted, Strip pointer) {
    settle();
    Figure figure = new Figure(fitted, pointer);
    if (waiting.isEmpty() && placeIfRoom(figure)) {
      return;
    }
    waiting.add(figure);
    if (opening == null && holding()) {
      opening = figure;
      heldAbove = held.size();
    }
  }

  /** Goes on to a new page, unless this one is still empty. Figures that were waiting open it. */
  void turnPage() {
    if (atTop()) {
      return;
    }
    if (!fullEnough() && !(holdsChapter() && opening != null)) {
      releaseOpeningWords();
    }
    float asked = space;
    continueOnNextPage();
    placeWaiting();
    space = atTop() ? 0 : Math.max(asked, AROUND_FIGURE);
  }

  /** Goes on to a new page with what no figure may interrupt, such as a table. */
  void continueOnNextPage() {
    pages.add(new Page(running, new ArrayList<>()));
    used = 0;
    space = 0;
    lastFigure = null;
  }

  /** Sets here as many of the waiting figures as there is room for. */
  void placeWaiting() {
    while (!waiting.isEmpty() && placeWaiting(waiting.element(), this::placeIfRoom)) {
      waiting.remove();
    }
  }

  /**
   * Sets the first waiting figure here, if reducing it leaves so much room under it. If not, a
   * chapter that it opens begins on the next page, rather than with a pointer.
   */
  private void reduceWaiting(float under) {
    if (!waiting.isEmpty() && placeWaiting(waiting.element(), one -> placeReduced(one, under))) {
      waiting.remove();
      settle();
    } else if (opening != null && holdsChapter()) {
      turnPage();
      settle();
    }
  }

  /** Sets the figures that are waiting, unless that would leave too much of this page empty. */
  void settle() {
    while (!waiting.isEmpty() && fullEnough()) {
      turnPage();
    }
  }

  List<Page> pages() {
    finish();
    return pages;
  }

  List<Mark> marks() {
    finish();
    return marks;
  }

  private void finish() {
    while (!waiting.isEmpty()) {
      turnPage();
    }
    if (holding()) {
      add(Strip.blank(0));
    }
  }

  private void addTogether(List<Strip> lines) {
    Strip all = Strip.stack(lines);
    while (all.height() > room() + SLACK && fullEnough()) {
      turnPage();
    }
    if (all.height() > room() + SLACK) {
      lines.forEach(this::add);
    } else {
      place(all);
    }
  }

  private void place(Strip strip) {
    put(Strip.blank(space));
    for (Held one : held) {
      if (one.mark != null) {
        marks.add(one.mark.at(pages.size() - 1, used));
      }
      put(one.strip);
    }
    put(strip);
    space = 0;
    held.clear();
    opening = null;
  }

  private void put(Strip strip) {
    strips().add(strip);
    used += strip.height();
  }

  private List<Strip> strips() {
    return pages.get(pages.size() - 1).strips();
  }

  /** Lets headings end this page if they have words of their own under them. */
  private void releaseOpeningWords() {
    for (int end = held.size(); end > 0; end--) {
      if (held.get(end - 1).mark == null
          && !held.get(end - 1).label
          && heightOf(held.subList(0, end)) <= height - used - space) {
        List<Held> later = takeFrom(end);
        place(Strip.blank(0));
        held.addAll(later);
        return;
      }
    }
  }

  /** Only the figure that opens a section takes its headings along. */
  private boolean placeWaiting(Figure figure, Predicate<Figure> placing) {
    Figure opener = opening;
    boolean opens = figure.equals(opener);
    List<Held> later = takeFrom(opens ? heldAbove : 0);
    boolean placed = placing.test(figure);
    held.addAll(later);
    opening = opens && placed ? null : opener;
    return placed;
  }

  private boolean placeIfRoom(Figure figure) {
    space(AROUND_FIGURE);
    Strip strip = figure.fitted.apply(room());
    if (strip.height() > room() + SLACK && !atTop()) {
      if (fullEnough() || !shrinkLastFigure(strip.height() - room())) {
        return false;
      }
      strip = figure.fitted.apply(room());
    }
    place(figure, strip);
    return true;
  }

  private boolean placeReduced(Figure figure, float under) {
    space(AROUND_FIGURE);
    Strip least = figure.fitted.apply(0f);
    float room = Math.min(least.height(), room() - under);
    if (least.scaleAt(room) < LEAST_SCALE) {
      return false;
    }
    place(figure, least.reducedTo(room));
    return true;
  }

  private void place(Figure figure, Strip strip) {
    place(strip);
    lastFigure = new Placed(figure, strips().size() - 1, used - strip.height());
    space(AROUND_FIGURE);
  }

  /** Frees so much of this page, if a figure ends it. */
  private void reduceLastFigure(float needed) {
    Placed last = lastFigure;
    if (last != null && needed > 0 && last.strip == strips().size() - 1) {
      Strip least = last.figure.fitted.apply(0f);
      float lower = Math.min(least.height(), used - last.top - needed);
      if (least.scaleAt(lower) >= LEAST_SCALE) {
        strips().set(last.strip, least.reducedTo(lower));
        used = last.top + lower;
      }
    }
  }

  /** Frees at least so much of this page, if the figure on it can spare that. */
  private boolean shrinkLastFigure(float needed) {
    Placed last = lastFigure;
    if (last == null) {
      return false;
    }
    float now = strips().get(last.strip).height();
    float spare = now - last.figure.fitted.apply(0f).height();
    if (spare < needed) {
      return false;
    }
    // Both figures end up a little above their least.
    Strip smaller = last.figure.fitted.apply(now - (needed + spare) / 2);
    float freed = now - smaller.height();
    if (freed < needed) {
      return false;
    }
    strips().set(last.strip, smaller);
    used -= freed;
    int page = pages.size() - 1;
    for (int i = marks.size() - 1; i >= 0 && marks.get(i).page == page; i--) {
      Mark mark = marks.get(i);
      marks.set(i, mark.y > last.top ? mark.at(page, mark.y - freed) : mark);
    }
    return true;
  }

  private List<Held> takeFrom(int first) {
    List<Held> tail = held.subList(first, held.size());
    List<Held> taken = List.copyOf(tail);
    tail.clear();
    return taken;
  }

  private static float heightOf(List<Held> strips) {
    return (float) strips.stream().mapToDouble(one -> one.strip.height()).sum();
  }
}
