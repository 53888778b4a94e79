package org.crecida.workspace.account;

import java.io.Serializable;
import java.security.Principal;
import java.util.List;
import java.util.Optional;
import org.crecida.workspace.Person;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;

/** Whom a session or a token stands for. It carries no rights: the services look those up. */
public record Identity(Person person, int sessionEpoch) implements Principal, Serializable {

  public static Authentication authentication(Account account) {
    return UsernamePasswordAuthenticationToken.authenticated(
        new Identity(account.person(), account.sessionEpoch()), null, List.of());
  }

  public static Optional<Identity> of(@Nullable Authentication authentication) {
    return authentication != null && authentication.getPrincipal() instanceof Identity identity
        ? Optional.of(identity)
        : Optional.empty();
  }

  @Override
  public String getName() {
    return person.username();
  }
}
