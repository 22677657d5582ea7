-- A key for one subject goes with them. The check is deferred because a backup restores keys before subjects.
alter table api_key
    add subject bigint references subject on delete cascade deferrable initially deferred,
    add sha1_digest text unique, -- of the key's SHA-1, which is what Nightscout's clients send
    add expires timestamptz;
create index on api_key (subject) where subject is not null;

-- A token for one subject is refused if they were erased after it was issued.
create index on audit_event (tenant, subject, time) where action = 'ERASE';

-- Small batches of one format and UTC day share an upload, which names the two here.
alter table upload add gathers text;
create index on upload (subject, gathers, key) where gathers is not null;

-- The batches of such an upload, a line of JSON each. The line of a deleted one is empty, so that the others keep their places.
create table upload_batches (
    tenant text    not null,
    upload bigint  not null references upload on delete cascade,
    chunk  integer not null,
    lines  bytea   not null, -- gzip
    primary key (upload, chunk)
);
