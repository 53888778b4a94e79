package org.crecida.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class BuiltInWordsTest {
  @Test
  void theNoticesOfConnectionAndSessionAreInTheUsersLanguage() {
    MockVaadin.setup();
    try {
      UI ui = UI.getCurrent();
      ui.setLocale(Languages.SPANISH);
      BuiltInWords.ofConnection(ui);
      assertThat(ui.getReconnectDialogConfiguration().getDialogText())
          .startsWith("Se perdió la conexión");
    } finally {
      MockVaadin.tearDown();
    }
    assertThat(BuiltInWords.ofSession(Languages.SPANISH).getInternalErrorCaption())
        .isEqualTo("El servidor no pudo responder");
  }
}
