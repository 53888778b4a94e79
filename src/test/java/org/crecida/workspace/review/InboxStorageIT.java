package org.crecida.workspace.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.crecida.workspace.OnEachDatabase;
import org.crecida.workspace.Person;
import org.crecida.workspace.Samples;
import org.crecida.workspace.Workspace;
import org.crecida.workspace.project.Role;

class InboxStorageIT {
  @OnEachDatabase
  void moreDeliverablesCostNoMoreStatements(Workspace workspace) {
    Person owner = workspace.person("Owner");
    UUID project = workspace.projects.create(owner, Samples.small("Dams"));
    Person reviewer = workspace.member(owner, project, Role.REVIEWER);
    Composition composition = Samples.composition(workspace.run(owner, project, Samples.FLOODS));
    Deliverables deliverables = workspace.bean(Deliverables.class);
    Comments comments = workspace.bean(Comments.class);
    Inbox inbox = workspace.bean(Inbox.class);
    List<Integer> statements = new ArrayList<>();

    for (int count = 1; count <= 3; count++) {
      UUID id = deliverables.create(owner, project, composition).id();
      deliverables.submit(owner, id, composition);
      comments.answer(owner, comments.add(reviewer, id, 1, Topic.WHOLE, "Why?").id(), "It fits.");
      assertThat(inbox.of(reviewer)).as("a review and an answer for each").hasSize(2 * count);
      statements.add(workspace.statementsOf(() -> inbox.of(reviewer)));
    }

    assertThat(statements).containsOnly(statements.get(0));
  }
}
