package org.crecida.web.frame;

import com.vaadin.flow.component.notification.Notification;
import java.util.List;
import org.crecida.text.Text;

/** Tells what a change of data did to the engineer's judgements. It stays until it is closed. */
public final class JudgementsNotice {
  private JudgementsNotice() {}

  public static Notice of(List<Text> notes, Runnable close) {
    Notice notice =
        new Notice(
            Tone.CAUTION,
            Words.of("judgement.notice"),
            Parts.bullets(notes),
            Parts.row(Actions.button(Words.of("page.close"), close)));
    notice.addClassName("judgements");
    notice.getElement().setAttribute("role", "status");
    return notice;
  }

  /** Shows it over the page, if there is anything to tell. */
  public static void pin(List<Text> notes) {
    if (!notes.isEmpty()) {
      Notification notification = new Notification();
      notification.setPosition(Notification.Position.TOP_CENTER);
      Notice notice = of(notes, notification::close);
      notice.getStyle().set("max-height", "70vh").set("overflow-y", "auto");
      notification.add(notice);
      notification.open();
    }
  }
}
