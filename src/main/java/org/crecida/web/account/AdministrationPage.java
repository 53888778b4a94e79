package org.crecida.web.account;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Screen;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.SignedIn;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.letterhead.TemplatesPage;
import org.crecida.workspace.Person;
import org.crecida.workspace.account.Account;
import org.crecida.workspace.account.Administration;
import org.crecida.workspace.mail.MailServer;
import org.crecida.workspace.mail.Mailboxes;
import org.crecida.workspace.project.Memberships;

/** Accounts, projects that have lost their owners, the server's upkeep and its mail. */
@Route(value = "admin", layout = Shell.class)
public class AdministrationPage extends Screen {
  private final transient SignedIn signedIn;
  private final transient Administration administration;
  private final transient Memberships members;
  private final transient SignOnAdministration signOn;
  private final transient AccountDialogs dialogs;
  private final transient MailServer mail;
  private final transient Mailboxes mailboxes;
  private final transient OutboxSection outbox;
  private final transient UpkeepSection upkeep;

  AdministrationPage(
      SignedIn signedIn,
      Administration administration,
      Memberships members,
      SignOnAdministration signOn,
      AccountDialogs dialogs,
      MailServer mail,
      Mailboxes mailboxes,
      OutboxSection outbox,
      UpkeepSection upkeep) {
    this.signedIn = signedIn;
    this.administration = administration;
    this.members = members;
    this.dialogs = dialogs;
    this.mail = mail;
    this.mailboxes = mailboxes;
    this.outbox = outbox;
    this.upkeep = upkeep;
    this.signOn = signOn;
  }

  @Override
  protected void draw() {
    List<Account> accounts = administration.list(signedIn.person());
    heading(
        Words.of("page.administration"),
        Words.of("account.admin.about"),
        Actions.linkButton(Words.of("letterhead.templates"), TemplatesPage.ADDRESS, false),
        Actions.primary(
            Words.of("account.admin.invite"),
            () -> dialogs.askInvitation(signedIn.person(), this::redraw)));
    UpkeepSection.Drawn server = upkeep.draw(signedIn.person());
    add(server.alarms(), accounts(accounts));
    signOn.section(signedIn.person(), this::redraw).ifPresent(this::add);
    add(orphans(accounts), server.section());
    outbox.draw(signedIn.person()).ifPresent(this::add);
  }

  private Component accounts(List<Account> accounts) {
    String title = Words.of("account.admin.accounts");
    HtmlTable table =
        HtmlTable.listing(
            title,
            Words.of("page.name"),
            Words.of("account.username"),
            Words.of("page.status"),
            "");
    Map<UUID, String> addresses = mail.isSet() ? mailboxes.addresses(signedIn.person()) : Map.of();
    for (Account account : accounts) {
      Person person = account.person();
      String address = addresses.getOrDefault(person.id(), "");
      table.addRow(
          person.name(),
          mail.isSet()
              ? new Div(new Div(person.username()), address(person, address))
              : person.username(),
          state(account),
          person.is(signedIn.person())
              ? Parts.quiet(Words.of("account.you"))
              : actions(account, address));
    }
    Div section = Parts.section(title);
    section.add(table);
    return section;
  }

  private Component address(Person person, String address) {
    Person me = signedIn.person();
    if (person.is(me)) {
      return Parts.quiet(address);
    }
    Button change =
        Actions.quiet(
            address.isEmpty() ? Words.of("mail.address.add") : address,
            () -> dialogs.askAddress(me, person, address, this::redraw));
    change.getStyle().setPadding("0").setMinWidth("0"); // in line with the user name above it
    return change;
  }

  private Component state(Account account) {
    Div badges = Parts.row();
    if (!account.enabled()) {
      badges.add(Parts.badge(Words.of("account.disabled"), Tone.ERROR));
    } else if (account.connected() || (account.hasPassword() && signOn.takesPasswords())) {
      badges.add(Parts.badge(Words.of("account.admin.active"), Tone.GOOD));
    } else if (account.hasPassword()) {
      badges.add(Parts.badge(Words.of("sign-on.admin.needs-link"), Tone.CAUTION));
    } else {
      badges.add(Parts.badge(Words.of("account.admin.waiting"), Tone.CAUTION));
    }
    if (account.administrator()) {
      badges.add(Parts.badge(Words.of("account.admin.administrator"), Tone.PLAIN));
    }
    return badges;
  }

  private Component actions(Account account, String address) {
    Person me = signedIn.person();
    String username = account.person().username();
    String name = account.person().name();
    if (!account.enabled()) {
      return Actions.quiet(
          Words.of("account.admin.enable"),
          thenRedraw(() -> administration.setEnabled(me, username, true)));
    }
    boolean grant = !account.administrator();
    String reset =
        Words.of(
            account.hasPassword() && signOn.takesPasswords()
                ? "account.admin.reset"
                : "account.admin.new-link");
    return Parts.row(
        Actions.quiet(reset, () -> dialogs.askReset(me, account, reset, address, this::redraw)),
        asking(
            grant ? "account.admin.grant" : "account.admin.withdraw",
            Words.of(
                grant ? "account.admin.grant.question" : "account.admin.withdraw.question", name),
            () -> administration.setAdministrator(me, username, grant)),
        asking(
            "account.admin.disable",
            Words.of("account.admin.disable.question", name),
            () -> administration.setEnabled(me, username, false)));
  }

  private Button asking(String label, String question, Runnable action) {
    return Actions.quiet(
        Words.of(label), () -> Actions.confirm(Words.of(label), question, thenRedraw(action)));
  }

  private Runnable thenRedraw(Runnable action) {
    return () -> {
      action.run();
      redraw();
    };
  }

  private Component orphans(List<Account> accounts) {
    String title = Words.of("account.admin.orphans");
    Div section = Parts.section(title);
    List<Memberships.Orphan> orphans = members.orphans(signedIn.person());
    if (orphans.isEmpty()) {
      section.add(Parts.quiet(Words.of("account.admin.no-orphans")));
      return section;
    }
    List<Person> heirs = accounts.stream().filter(Account::enabled).map(Account::person).toList();
    HtmlTable table = HtmlTable.listing(title, Words.of("page.project"), "");
    for (Memberships.Orphan orphan : orphans) {
      table.addRow(
          orphan.name(),
          Actions.quiet(Words.of("account.admin.hand-over"), () -> askHeir(orphan, heirs)));
    }
    section.add(table);
    return section;
  }

  private void askHeir(Memberships.Orphan orphan, List<Person> heirs) {
    PersonChoice heir = new PersonChoice(Words.of("account.admin.heir"), heirs);
    FormDialog dialog =
        new FormDialog(
            orphan.name(),
            Words.of("account.admin.hand-over"),
            thenRedraw(() -> members.handOver(signedIn.person(), orphan.id(), heir.username())),
            heir);
    dialog.field("username", heir);
    dialog.open();
  }
}
