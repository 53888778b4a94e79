-- The files of a project's snapshots, each kept once however many runs read it.
create table snapshot_file (
  project_id uuid not null references project (id),
  digest varchar not null,           -- SHA-256 of the file
  data bytea not null,               -- the file, gzipped
  primary key (project_id, digest)
);

create table run_file (
  run_id uuid not null references run (id) on delete cascade,
  place integer not null,
  path varchar not null,
  project_id uuid not null,
  digest varchar not null,
  primary key (run_id, place),
  foreign key (project_id, digest) references snapshot_file (project_id, digest)
);
create index run_file_by_digest on run_file (project_id, digest);

-- Only the runs of release 1.0.0 have their snapshot here, as one zip.
alter table run_evidence alter column snapshot drop not null;
