package org.crecida.web.frame;

import java.util.Optional;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.Person;
import org.crecida.workspace.account.Identity;
import org.springframework.security.core.context.SecurityContextHolder;

/** Who is using the page, during a request or within {@code UI.access}. */
@org.springframework.stereotype.Component
public class SignedIn {

  /** Empty on the pages that need no sign-in. */
  public Optional<Person> find() {
    return Identity.of(SecurityContextHolder.getContext().getAuthentication())
        .map(Identity::person);
  }

  public Person person() {
    return find().orElseThrow(NotFound::new);
  }
}
