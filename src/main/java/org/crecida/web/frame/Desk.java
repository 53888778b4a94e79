package org.crecida.web.frame;

import org.crecida.workspace.Background;
import org.crecida.workspace.Person;
import org.crecida.workspace.project.LiveUpdates;
import org.crecida.workspace.project.Projects;
import org.crecida.workspace.run.Runs;

/** The signed-in person, and the services that nearly every page needs. */
@org.springframework.stereotype.Component
public record Desk(
    SignedIn signedIn, Projects projects, Runs runs, LiveUpdates updates, Background background) {

  public Person person() {
    return signedIn.person();
  }
}
