alter table subject add zone_history jsonb not null default '[]', add exclusions jsonb not null default '[]';

-- Every analysis looks up the uploads whose reports bear on it. Most appended batches have nothing to say.
create index on upload (subject) where report -> 'warnings' <> '[]' or report -> 'localOffsets' <> '[]';
