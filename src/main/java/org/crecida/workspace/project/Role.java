package org.crecida.workspace.project;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** What a member is to a project. */
public enum Role {
  VIEWER,
  REVIEWER,
  EDITOR,
  OWNER;

  /** The role with this key, or a refusal that lists those that exist. */
  public static Role withKey(String key) {
    List<String> keys = Arrays.stream(values()).map(Role::key).toList();
    if (!keys.contains(key)) {
      throw new Refusal(Text.of("workspace.refusal.role", key, keys), "role");
    }
    return values()[keys.indexOf(key)];
  }

  public boolean may(Permission permission) {
    return switch (permission) {
      case READ -> true;
      case COMMENT -> this != VIEWER;
      case REVIEW -> this == REVIEWER;
      case EDIT -> this == EDITOR || this == OWNER;
      case MANAGE -> this == OWNER;
    };
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Text label() {
    return Text.of("workspace.role." + key());
  }

  /** What the role may do, in a line. */
  public Text help() {
    return Text.of("workspace.role." + key() + ".help");
  }
}
