package org.crecida.web.account;

import com.vaadin.flow.component.combobox.ComboBox;
import java.util.List;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.Person;

/** Picks a person by their name or user name. */
public final class PersonChoice extends ComboBox<Person> {

  public PersonChoice(String label, List<Person> people) {
    super(label, people);
    setItemLabelGenerator(person -> person.name() + " (" + person.username() + ")");
  }

  /** The chosen person's user name, or a refusal for the field {@code username}. */
  public String username() {
    return getOptionalValue()
        .map(Person::username)
        .orElseThrow(() -> new Refusal(Text.of("page.required"), "username"));
  }
}
