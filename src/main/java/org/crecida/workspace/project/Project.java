package org.crecida.workspace.project;

import java.time.Instant;
import java.util.UUID;

/** A project as one of its members sees it in a list. */
public record Project(
    UUID id,
    String name,
    String description,
    Role role,
    int stations,
    int regions,
    int analyses,
    Instant changedAt) {}
