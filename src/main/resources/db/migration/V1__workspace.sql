-- One script serves H2 and PostgreSQL. A backup copies every table, parents first, so a later
-- migration may add tables freely, provided that it uses only the column types seen here, makes
-- its keys in the program (no sequences), and lets no foreign keys form a circle of tables.

create table account (
  id uuid primary key,
  username varchar not null unique,
  name varchar not null,
  password_hash varchar,             -- null until an invitation or a reset link is used
  administrator boolean not null,
  enabled boolean not null,
  locale varchar,                    -- null follows the browser
  session_epoch integer not null,    -- raising it ends the account's sessions
  created_at timestamp with time zone not null
);

create table account_link (
  digest varchar primary key,
  purpose varchar not null,
  account_id uuid references account (id),
  expires_at timestamp with time zone not null
);

create table api_token (
  id uuid primary key,
  account_id uuid not null references account (id),
  label varchar not null,
  digest varchar not null unique,
  created_at timestamp with time zone not null,
  used_at timestamp with time zone
);

create table project (
  id uuid primary key,
  name varchar not null,
  description varchar not null,
  revision bigint not null,          -- raised by every change; open pages poll it
  last_run integer not null,
  changed_at timestamp with time zone not null,
  deleted_by uuid references account (id),
  deleted_at timestamp with time zone
);

create table member (
  project_id uuid not null references project (id),
  account_id uuid not null references account (id),
  role varchar not null,
  primary key (project_id, account_id)
);
create index member_by_account on member (account_id);

-- Contents never change, so a queued run freezes its inputs by listing their digests.
create table content (
  project_id uuid not null references project (id),
  digest varchar not null,
  data bytea not null,
  primary key (project_id, digest)
);

create table item (
  project_id uuid not null references project (id),
  kind varchar not null,
  item_id varchar not null,
  place integer not null,
  digest varchar,                    -- null once removed, so that a conflict can say by whom
  changed_by uuid not null references account (id),
  primary key (project_id, kind, item_id)
);

create table bin_entry (
  id uuid primary key,
  project_id uuid not null references project (id),
  kind varchar not null,
  name varchar not null,
  data bytea not null,
  deleted_by uuid not null references account (id),
  deleted_at timestamp with time zone not null
);
create index bin_entry_by_project on bin_entry (project_id);

create table draft (
  project_id uuid not null references project (id),
  account_id uuid not null references account (id),
  analysis_id varchar not null,
  data bytea not null,
  saved_at timestamp with time zone not null,
  primary key (project_id, account_id, analysis_id)
);

create table activity (
  project_id uuid not null references project (id),
  number integer not null,
  account_id uuid not null references account (id),
  happened_at timestamp with time zone not null,
  words bytea not null,
  primary key (project_id, number)
);

create table run (
  id uuid primary key,
  project_id uuid not null references project (id),
  number integer not null,
  analysis_id varchar not null,      -- as in its snapshot
  listed_under varchar,              -- the analysis whose history shows it; null while that is in the bin
  bin_entry_id uuid,
  analysis_name varchar not null,
  analysis_type varchar not null,
  author_id uuid not null references account (id),
  status varchar not null,
  progress double precision not null,
  ticket varchar,                    -- the scheduled task that took it
  attempts integer not null,
  created_at timestamp with time zone not null,
  started_at timestamp with time zone,
  finished_at timestamp with time zone,
  fingerprint varchar,
  inputs bytea not null,
  outline bytea not null,
  unique (project_id, number)
);
create index run_by_analysis on run (project_id, listed_under, number);
create index run_by_status on run (status);
create index run_by_author on run (author_id, started_at);

create table run_evidence (
  run_id uuid primary key references run (id) on delete cascade,
  calculation bytea not null,
  snapshot bytea not null
);

create table run_upstream (
  run_id uuid not null references run (id) on delete cascade,
  upstream_id uuid not null references run (id),
  primary key (run_id, upstream_id)
);

-- db-scheduler's table.
create table scheduled_tasks (
  task_name varchar not null,
  task_instance varchar not null,
  task_data bytea,
  execution_time timestamp with time zone not null,
  picked boolean not null,
  picked_by varchar,
  last_success timestamp with time zone,
  last_failure timestamp with time zone,
  consecutive_failures integer,
  last_heartbeat timestamp with time zone,
  version bigint not null,
  priority smallint,
  primary key (task_name, task_instance)
);
create index scheduled_tasks_by_time on scheduled_tasks (execution_time);
