package org.crecida.api;

import java.util.Set;

/** Who may do a thing, as the table in docs/teamwork.md has it, and what the others are told. */
enum Rule {
  MEMBERS(Caller.VIEWER, Caller.REVIEWER, Caller.EDITOR, Caller.OWNER),
  COMMENTERS(Caller.REVIEWER, Caller.EDITOR, Caller.OWNER),
  REVIEWERS(Caller.REVIEWER),
  EDITORS(Caller.EDITOR, Caller.OWNER),
  OWNERS(Caller.OWNER),
  ADMINISTRATORS(Caller.ADMINISTRATOR),
  ANY_ACCOUNT(
      Caller.VIEWER,
      Caller.REVIEWER,
      Caller.EDITOR,
      Caller.OWNER,
      Caller.STRANGER,
      Caller.ADMINISTRATOR),
  ANYBODY(Caller.values());

  /** The administrator is no member, and the disabled account is an owner's. */
  enum Caller {
    VIEWER,
    REVIEWER,
    EDITOR,
    OWNER,
    STRANGER,
    ADMINISTRATOR,
    DISABLED,
    ANONYMOUS;

    boolean signedIn() {
      return this != DISABLED && this != ANONYMOUS;
    }
  }

  /** How a call ended. Those who are not signed in need only be kept out, in whatever way. */
  enum Ending {
    DONE,
    FORBIDDEN,
    NOT_FOUND,
    KEPT_OUT
  }

  @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable set
  private final Set<Caller> allowed;

  Rule(Caller... allowed) {
    this.allowed = Set.of(allowed);
  }

  Ending expected(Caller caller) {
    if (allowed.contains(caller)) {
      return Ending.DONE;
    }
    if (!caller.signedIn()) {
      return Ending.KEPT_OUT;
    }
    return this == ADMINISTRATORS || MEMBERS.allowed.contains(caller)
        ? Ending.FORBIDDEN
        : Ending.NOT_FOUND;
  }
}
