package org.crecida.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.text.Languages;
import org.crecida.workspace.account.Identity;
import org.crecida.workspace.project.Memberships;
import org.crecida.workspace.project.Projects;
import org.crecida.workspace.project.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The API's projects and their members. */
@RestController
@RequestMapping("/api/v1/projects")
class ProjectCalls {
  private static final String UPLOAD = "project.zip";

  private final Projects projects;
  private final Memberships members;
  private final Edits edits;

  record Listed(UUID id, String name, String role) {}

  record Created(UUID id, List<String> notes) {}

  record Membership(@Nullable String role) {}

  ProjectCalls(Projects projects, Memberships members, Edits edits) {
    this.edits = edits;
    this.projects = projects;
    this.members = members;
  }

  @GetMapping
  List<Listed> list(@AuthenticationPrincipal Identity caller) {
    return projects.list(caller.person()).stream()
        .map(project -> new Listed(project.id(), project.name(), project.role().key()))
        .toList();
  }

  @PostMapping(
      consumes = {"application/zip", "application/x-zip-compressed", "application/octet-stream"})
  ResponseEntity<Created> create(@AuthenticationPrincipal Identity caller, InputStream body)
      throws IOException {
    ProjectFolder folder = ProjectFolder.unzipStream(UPLOAD, body);
    UUID id = projects.create(caller.person(), folder.study());
    return ResponseEntity.created(URI.create("/api/v1/projects/" + id))
        .body(
            new Created(
                id, folder.notes().stream().map(note -> note.in(Languages.ENGLISH)).toList()));
  }

  @GetMapping("/{project}")
  ResponseEntity<ProjectJson> get(
      @AuthenticationPrincipal Identity caller, @PathVariable("project") UUID project) {
    return edits.read(
        caller,
        project,
        study -> Optional.of(ProjectJson.of(projects.get(caller.person(), project), study)));
  }

  @PutMapping("/{project}/members/{username}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void putMember(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("username") String username,
      @RequestBody Membership membership) {
    members.put(
        caller.person(), project, username, Role.withKey(Objects.toString(membership.role(), "")));
  }

  @DeleteMapping("/{project}/members/{username}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void removeMember(
      @AuthenticationPrincipal Identity caller,
      @PathVariable("project") UUID project,
      @PathVariable("username") String username) {
    members.remove(caller.person(), project, username);
  }
}
