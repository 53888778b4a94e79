package org.crecida.browser;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

/** The checks that every other browser test relies on can fail. */
class VisitorIT {
  @Test
  void aSeriousFaultOrAnErrorInTheConsoleFailsTheVisit() {
    Chromium.get();
    Visitor visitor = new Visitor(Application.shared(), Languages.ENGLISH);
    visitor.open("login");
    visitor
        .page()
        .evaluate(
            """
        () => {
          document.querySelector('main').insertAdjacentHTML('afterbegin', '<button></button><p class="faint" style="color: #ccc">Faint</p>');
          console.error('Out of order');
        }
        """);
    visitor.look("faulty");

    assertThatThrownBy(visitor::close)
        .hasMessageContainingAll("button-name", "color-contrast", "Out of order");
  }
}
