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

-- A digest by which an identifier finds its subject. It is empty where it must find nobody, and null in rows from before.
alter table fhir_identifier add lookup text;
create index on fhir_identifier (tenant, lookup);

-- Devices that were submitted without a patient. One belongs to the first subject whose reading names it.
create table fhir_device (
    id       uuid primary key,
    tenant   text   not null,
    subject  bigint references subject on delete cascade,
    digests  text[] not null, -- as in fhir_key
    resource text   not null
);
create index on fhir_device using gin (digests);
create index on fhir_device (subject);

-- The treatments that Nightscout's clients sent as meals, under the ids by which they change and delete them.
create table nightscout_treatment (
    tenant  text        not null,
    subject bigint      not null references subject on delete cascade,
    upload  bigint      not null references upload on delete cascade,
    batch   uuid        not null,
    id      text        not null,
    uuid    text        not null, -- empty if it has none
    time    timestamptz not null,
    sent    text        not null,
    primary key (subject, id)
);
create index on nightscout_treatment (upload);
create index on nightscout_treatment (subject, time);
