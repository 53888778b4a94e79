package org.crecida.web.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A part of a page that is drawn again only when what it shows has changed. */
final class Live<T> extends Div {
  private final Supplier<T> state;
  private final BiConsumer<T, Div> painter;
  private @Nullable T drawn;

  Live(Supplier<T> state, BiConsumer<T, Div> painter) {
    this.state = state;
    this.painter = painter;
    addClassName("stack");
    update();
  }

  /** Updates every live part within a component. */
  static void updateWithin(Component root) {
    if (root instanceof Live<?> live) {
      live.update();
    } else {
      root.getChildren().toList().forEach(Live::updateWithin);
    }
  }

  private void update() {
    T now = state.get();
    if (!now.equals(drawn)) {
      drawn = now;
      removeAll();
      painter.accept(now, this);
      setVisible(getComponentCount() > 0);
    }
  }
}
