package org.crecida.web.frame;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Gives each tab its browser's time zone. A page is drawn before the browser can be asked, so each
 * one leaves the zone in a cookie for the next, and the first is the page to sign in.
 */
@Component
class BrowserZone implements VaadinServiceInitListener {
  private static final String COOKIE = "crecida-zone";
  private static final String REMEMBER =
      """
      document.cookie = $0 + '=' + Intl.DateTimeFormat().resolvedOptions().timeZone
          + ';path=/;max-age=31536000;samesite=lax';
      """;

  /** The current tab's zone; UTC if it is not known. */
  static ZoneId current() {
    UI ui = UI.getCurrent();
    return Objects.requireNonNullElse(
        ui == null ? null : ComponentUtil.getData(ui, ZoneId.class), ZoneOffset.UTC);
  }

  @Override
  public void serviceInit(ServiceInitEvent service) {
    service.getSource().addUIInitListener(event -> learn(event.getUI()));
  }

  private static void learn(UI ui) {
    Stream.ofNullable(VaadinRequest.getCurrent().getCookies())
        .flatMap(Arrays::stream)
        .filter(cookie -> cookie.getName().equals(COOKIE))
        .filter(cookie -> ZoneId.getAvailableZoneIds().contains(cookie.getValue()))
        .findFirst()
        .ifPresent(cookie -> ComponentUtil.setData(ui, ZoneId.class, ZoneId.of(cookie.getValue())));
    ui.getPage().executeJs(REMEMBER, COOKIE);
  }
}
