package org.crecida.analysis.setting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/**
 * A list of at least {@code least} items. A single value counts as a list of one.
 *
 * @param tidy applied to the checked items, such as to sort them
 */
public record ListOf<E>(Shape<E> item, int least, UnaryOperator<List<E>> tidy)
    implements Shape<List<E>> {
  private static final int MOST = 10_000;

  /** A list that may be empty, kept as it is written. */
  public static <E> ListOf<E> of(Shape<E> item) {
    return new ListOf<>(item, 0, UnaryOperator.identity());
  }

  /** A list that may be empty, put in rising order without repeats. */
  public static <E extends Comparable<? super E>> ListOf<E> sorted(Shape<E> item) {
    return new ListOf<>(item, 0, items -> items.stream().distinct().sorted().toList());
  }

  public ListOf<E> atLeast(int count) {
    return new ListOf<>(item, count, tidy);
  }

  @Override
  public List<E> read(Object plain) {
    List<?> items = plain instanceof List<?> list ? list : List.of(plain);
    if (items.size() < least) {
      throw Refusal.of("setting.refusal.too-few", least);
    }
    if (items.size() > MOST) {
      throw Refusal.of("setting.refusal.too-many", items.size(), Text.exact(MOST));
    }
    List<E> values = new ArrayList<>();
    for (Object one : items) {
      try {
        values.add(item.read(one));
      } catch (Refusal refusal) {
        throw item instanceof Group
            ? refusal.within(Text.of("setting.row", values.size() + 1))
            : refusal;
      }
    }
    return List.copyOf(tidy.apply(values));
  }

  @Override
  public Object plain(List<E> values) {
    return values.stream().map(item::plain).toList();
  }

  @Override
  public Text describe(List<E> values, Study study) {
    if (item instanceof Group group && values.size() > 1) {
      return group.describeRows(values.stream().map(Settings.class::cast).toList(), study);
    }
    return values.isEmpty()
        ? Text.of("setting.none")
        : Text.join("; ", values.stream().map(one -> item.describe(one, study)).toList());
  }
}
