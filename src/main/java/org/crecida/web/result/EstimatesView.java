package org.crecida.web.result;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import org.crecida.result.Estimates;
import org.crecida.web.frame.Words;

/** One flood as several runs estimate it, side by side. */
public final class EstimatesView extends Div {
  public EstimatesView(Estimates estimates) {
    addClassName("block");
    getElement().setAttribute("data-estimates", true);
    String title = Words.of(estimates.title());
    add(new H3(title), new TableView(title, estimates.sheet(Words.locale())));
  }
}
