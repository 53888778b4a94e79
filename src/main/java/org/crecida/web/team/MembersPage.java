package org.crecida.web.team;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.router.Route;
import java.util.List;
import org.crecida.web.account.PersonChoice;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Desk;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.HtmlTable;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Shell;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.Person;
import org.crecida.workspace.project.Memberships;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.project.Role;

/** Who belongs to the project. Owners add and remove members and change their roles. */
@Route(value = "projects/:project/members", layout = Shell.class)
public class MembersPage extends ProjectPage {
  private final transient Memberships members;

  MembersPage(Desk desk, Memberships members) {
    super(desk);
    this.members = members;
  }

  @Override
  protected Object shown() {
    return members.list(person(), project());
  }

  @Override
  protected void draw() {
    String title = Words.of("page.team.members");
    heading(
        title,
        Words.of("team.members.about"),
        onlyIf(Permission.MANAGE, Actions.primary(Words.of("team.members.add"), this::askMember)));
    HtmlTable table =
        HtmlTable.listing(
            title,
            Words.of("page.name"),
            Words.of("account.username"),
            Words.of("team.role"),
            "",
            "");
    for (Memberships.Member member : members.list(person(), project())) {
      table.addRow(
          member.person().name(),
          member.person().username(),
          member.role().label(),
          member.enabled()
              ? Parts.quiet(Words.of(member.role().help()))
              : Parts.badge(Words.of("account.disabled"), Tone.ERROR),
          onlyIf(Permission.MANAGE, actions(member)));
    }
    add(table);
  }

  private Div actions(Memberships.Member member) {
    Person who = member.person();
    String remove = Words.of("team.members.remove");
    return Parts.row(
        Actions.quiet(Words.of("team.members.change"), () -> askRole(member)),
        Actions.quiet(
            remove,
            () ->
                Actions.confirm(
                    remove,
                    Words.of("team.members.remove.question", who.name()),
                    () -> {
                      members.remove(person(), project(), who.username());
                      refresh();
                    })));
  }

  private void askMember() {
    PersonChoice newcomer =
        new PersonChoice(Words.of("team.members.person"), members.candidates(person(), project()));
    newcomer.setHelperText(Words.of("team.members.person.help"));
    RadioButtonGroup<Role> role = roles(Role.EDITOR);
    FormDialog dialog =
        new FormDialog(
            Words.of("team.members.add"),
            Words.of("page.save"),
            () -> put(newcomer.username(), role.getValue()),
            newcomer,
            role);
    dialog.field("username", newcomer);
    dialog.open();
  }

  private void askRole(Memberships.Member member) {
    RadioButtonGroup<Role> role = roles(member.role());
    new FormDialog(
            member.person().name(),
            Words.of("page.save"),
            () -> put(member.person().username(), role.getValue()),
            role)
        .open();
  }

  private void put(String username, Role role) {
    members.put(person(), project(), username, role);
    refresh();
  }

  private static RadioButtonGroup<Role> roles(Role chosen) {
    RadioButtonGroup<Role> roles =
        new RadioButtonGroup<>(Words.of("team.role"), List.of(Role.values()));
    roles.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
    roles.setItemLabelGenerator(role -> Words.of(role.label()) + ". " + Words.of(role.help()));
    roles.setValue(chosen);
    return roles;
  }
}
