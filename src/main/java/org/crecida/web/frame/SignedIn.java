package org.crecida.web.frame;

import java.util.Optional;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.Person;
import org.crecida.workspace.account.Accounts;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;

/** Who is using the page. */
@org.springframework.stereotype.Component
public record SignedIn(Accounts accounts) {
  public Optional<Person> find() {
    return Optional.ofNullable(SecurityContextHolder.getContext().getAuthentication())
        .filter(who -> !(who instanceof AnonymousAuthenticationToken))
        .map(who -> accounts.named(who.getName()).person());
  }

  public Person person() {
    return find().orElseThrow(NotFound::new);
  }
}
