package org.crecida.web.account;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.function.Consumer;
import org.crecida.text.Refusal;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Screen;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Words;
import org.crecida.workspace.Person;
import org.crecida.workspace.account.AccountLinks;

/** Where a one-time link leads: to the first account, or to an invited or reset one's password. */
@Route(value = AccountLinks.PATH + "/:secret", layout = Shell.class)
@AnonymousAllowed
public class WelcomePage extends Screen {
  private final transient AccountLinks links;

  WelcomePage(AccountLinks links) {
    this.links = links;
    addClassName("narrow");
  }

  @Override
  protected void draw() {
    String secret = parameter("secret");
    AccountLinks.Link link = links.find(secret).orElse(null);
    if (link == null) {
      heading(Words.of("account.link.spent"), "");
      add(
          Parts.empty(
              Words.of("account.refusal.link"),
              Actions.linkButton(Words.of("account.sign-in"), "login", true)));
      return;
    }
    Person person = link.person();
    if (person == null) {
      heading(Words.of("account.link.set-up"), Words.of("account.link.set-up.about"));
      TextField name = new TextField(Words.of("account.name"));
      TextField username = new TextField(Words.of("account.username"));
      form(
          password -> links.setUp(secret, username.getValue(), name.getValue(), password),
          name,
          username);
    } else {
      heading(
          Words.of("account.link.welcome", person.name()),
          Words.of("account.link.welcome.about", person.username()));
      form(password -> links.setPassword(secret, password));
    }
  }

  private void form(Consumer<String> use, Component... fields) {
    NewPassword password = new NewPassword();
    Div problem = new Div();
    Button save =
        Actions.primary(
            Words.of("account.link.save"),
            () -> {
              try {
                use.accept(password.value());
                UI.getCurrent().getPage().setLocation("login?ready");
              } catch (Refusal refusal) {
                problem.removeAll();
                problem.add(Notice.of(refusal));
              }
            });
    password.second.addKeyUpListener(Key.ENTER, key -> save.click());
    Div form = Parts.stack(fields);
    form.add(password.first, password.second, problem, save);
    add(form);
  }
}
