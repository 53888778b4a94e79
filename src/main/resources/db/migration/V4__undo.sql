-- Each item that an edit changed or moved, as it was before. Contents are kept for good.
create table former_item (
  project_id uuid not null,
  activity integer not null,
  kind varchar not null,
  item_id varchar not null,
  place integer not null,
  digest varchar,                    -- null if the edit added the item
  primary key (project_id, activity, kind, item_id),
  foreign key (project_id, activity) references activity (project_id, number)
);

-- A deliverable's draft before and after an edit.
create table draft_edit (
  project_id uuid not null,
  activity integer not null,
  deliverable_id uuid not null references deliverable (id) on delete cascade,
  was bytea not null,
  became bytea not null,
  primary key (project_id, activity),
  foreign key (project_id, activity) references activity (project_id, number)
);

-- The account's number format in the language that it is not using now.
alter table account add column other_locale varchar;
