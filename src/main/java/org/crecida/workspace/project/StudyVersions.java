package org.crecida.workspace.project;

import java.util.Optional;
import java.util.UUID;
import org.crecida.study.Study;
import org.crecida.workspace.Person;
import org.springframework.stereotype.Service;

/** Numbers a study's states, so that a caller who keeps no study can say which one it saw. */
@Service
public class StudyVersions {
  private final Access access;
  private final StudyHistory history;

  /** A study as an edit left it, by that edit's number in the activity log; 0 before any. */
  public record Version(int number, Study study) {}

  StudyVersions(Access access, StudyHistory history) {
    this.access = access;
    this.history = history;
  }

  public Version latest(Person person, UUID project) {
    access.require(person, project, Permission.READ);
    int number = history.lastEdit(project);
    return new Version(number, history.before(project, number + 1));
  }

  /** The latest version's number, for one who is about to edit. */
  public int toEdit(Person person, UUID project) {
    access.require(person, project, Permission.EDIT);
    return history.lastEdit(project);
  }

  /** The study of a version; empty if the project has not got that far. */
  public Optional<Study> find(Person person, UUID project, int number) {
    access.require(person, project, Permission.READ);
    return number > history.lastEdit(project)
        ? Optional.empty()
        : Optional.of(history.before(project, number + 1));
  }
}
