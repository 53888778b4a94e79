create table deliverable (
  id uuid primary key,
  project_id uuid not null references project (id),
  created_at timestamp with time zone not null
);
create index deliverable_by_project on deliverable (project_id);

-- Only a deliverable's last revision can be a draft, and only a draft's composition ever changes.
create table revision (
  deliverable_id uuid not null references deliverable (id) on delete cascade,
  number integer not null,
  state varchar not null,
  composition bytea not null,
  author_id uuid not null references account (id),   -- who submitted it, or last saved the draft
  written_at timestamp with time zone not null,
  project_name varchar,                              -- as it was when submitted
  fingerprint varchar,
  decided_by uuid references account (id),
  decided_at timestamp with time zone,
  decision_note varchar,
  primary key (deliverable_id, number)
);

-- Keeps a run from deletion for as long as any revision holds it.
create table revision_run (
  deliverable_id uuid not null references deliverable (id) on delete cascade,
  number integer not null,
  run_id uuid not null references run (id),
  primary key (deliverable_id, number, run_id)
);
create index revision_run_by_run on revision_run (run_id);

create table approved_report (
  deliverable_id uuid primary key references deliverable (id),
  pdf bytea not null
);

create table review_comment (
  id uuid primary key,
  deliverable_id uuid not null references deliverable (id) on delete cascade,
  number integer not null,
  revision integer not null,
  topic bytea not null,
  resolved_by uuid references account (id),
  resolved_at timestamp with time zone,
  unique (deliverable_id, number)
);

-- The comment itself is the first remark, and its answers follow.
create table review_remark (
  comment_id uuid not null references review_comment (id) on delete cascade,
  place integer not null,
  author_id uuid not null references account (id),
  written_at timestamp with time zone not null,
  words varchar not null,
  primary key (comment_id, place)
);
