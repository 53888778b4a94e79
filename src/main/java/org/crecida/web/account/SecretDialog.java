package org.crecida.web.account;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.textfield.TextField;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;
import org.crecida.workspace.account.AccountLinks;

/** Shows a link or a token, this once, to be copied. */
final class SecretDialog extends Dialog {
  private static final String COPY =
      "this.addEventListener('click', () => { $0.inputElement.select();"
          + " navigator.clipboard ? navigator.clipboard.writeText($0.value).catch(() => {})"
          + " : document.execCommand('copy'); })";

  SecretDialog(String title, String advice, String label, String secret) {
    setHeaderTitle(title);
    setWidth("min(46rem, 95vw)");
    setCloseOnOutsideClick(false);
    TextField field = new TextField(label, secret, "");
    field.setReadOnly(true);
    field.setAutoselect(true);
    // The clipboard takes text only from within the browser's own click.
    Button copy =
        Actions.primary(Words.of("account.copy"), () -> Notice.done(Words.of("account.copied")));
    copy.getElement().executeJs(COPY, field.getElement());
    add(Parts.stack(Parts.prose(advice), field));
    getFooter().add(Actions.button(Words.of("page.close"), this::close), copy);
  }

  /** Shows a one-time link at the address by which this browser knows the server. */
  static void showLink(String name, String secret) {
    UI.getCurrent()
        .getPage()
        .executeJs("return new URL($0, document.baseURI).href", AccountLinks.PATH + "/" + secret)
        .then(
            String.class,
            link ->
                new SecretDialog(
                        Words.of("account.link.for", name),
                        Words.of("account.link.advice", name, AccountLinks.LIFETIME.toDays()),
                        Words.of("account.link"),
                        link)
                    .open());
  }
}
