package org.crecida.analysis.setting;

import java.util.function.Predicate;
import org.crecida.study.Study;
import org.crecida.text.Text;

/** The values that a setting takes. The wizard makes each setting's field from its shape. */
public sealed interface Shape<T>
    permits Decimal,
        DecimalOrOption,
        Whole,
        Toggle,
        Words,
        Day,
        OneOf,
        OptionOrAnalysis,
        Reference,
        ListOf,
        MapOf,
        Group,
        Borrowed {

  /**
   * Checks plain data, as {@link org.crecida.study.Analysis} keeps it.
   *
   * @throws org.crecida.text.Refusal with the value and the cause
   */
  T read(Object plain);

  /** The value as plain data. */
  default Object plain(T value) {
    return value;
  }

  /** Whether this shape, or one within it, passes a test. */
  default boolean holds(Predicate<Shape<?>> test) {
    return test.test(this)
        || (this instanceof ListOf<?> list && list.item().holds(test))
        || (this instanceof DecimalOrOption either && test.test(either.number()))
        || (this instanceof MapOf<?, ?> map && (map.key().holds(test) || map.value().holds(test)))
        || (this instanceof Group group
            && group.fields().stream().anyMatch(field -> field.shape().holds(test)));
  }

  /** The value in words. */
  default Text describe(T value, Study study) {
    return Text.literal(value.toString());
  }
}
