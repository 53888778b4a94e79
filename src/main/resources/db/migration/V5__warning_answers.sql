-- The author's answers to warnings. Rows are only added, so that a submitted revision can be
-- printed with the answers that it had. An empty text withdraws an answer.
create table warning_answer (
  project_id uuid not null references project (id),
  number integer not null,
  analysis varchar not null,
  warning varchar not null,
  basis varchar not null,
  words varchar not null,
  author varchar not null,           -- a name: an imported answer's author has no account here
  given_on varchar not null,
  stored_at timestamp with time zone not null,
  primary key (project_id, number)
);
