-- Every row of data belongs to a tenant. Whatever is about a subject hangs from its row, so that erasure is one delete.

create table api_key (
    id      uuid primary key,
    tenant  text        not null,
    role    text        not null,
    name    text        not null,
    digest  text        not null unique, -- SHA-256 of a 256-bit random key
    created timestamptz not null default now()
);
create index on api_key (tenant, id);

create table subject (
    key       bigint generated always as identity primary key,
    tenant    text             not null,
    id        text collate "C" not null,
    time_zone text,
    variables jsonb            not null default '{}',
    created   timestamptz      not null default now(),
    unique (tenant, id)
);

create table upload (
    key            bigint generated always as identity primary key, -- the order in which uploads were merged
    id             uuid        not null unique,
    tenant         text        not null,
    subject        bigint      not null references subject on delete cascade,
    bytes_digest   text        not null,
    content_digest text        not null,
    report         jsonb       not null,
    original       bytea       not null, -- gzip
    created        timestamptz not null default now(),
    unique (subject, bytes_digest)
);
create index on upload (subject, key);

-- What each upload brought, from which the days are merged again when another upload is deleted.
create table upload_series (
    tenant     text        not null,
    upload     bigint      not null references upload on delete cascade,
    quantity   text        not null,
    sensor     text        not null,
    first_time timestamptz not null,
    last_time  timestamptz not null,
    packed     bytea       not null, -- see TraceCodec
    primary key (upload, quantity, sensor)
);

-- The merged readings of one sensor on one UTC day.
create table series_day (
    tenant   text    not null,
    subject  bigint  not null references subject on delete cascade,
    quantity text    not null,
    sensor   text    not null,
    day      integer not null, -- days from 1970
    readings integer not null,
    packed   bytea   not null,
    primary key (subject, quantity, day, sensor)
);

create table meal (
    tenant        text        not null,
    subject       bigint      not null references subject on delete cascade,
    upload        bigint      not null references upload on delete cascade,
    time          timestamptz not null,
    type          text,
    carbs_grams   double precision,
    protein_grams double precision,
    fat_grams     double precision,
    fibre_grams   double precision,
    photo_time    timestamptz,
    note          text
);
create index on meal (subject, time);
create index on meal (upload);

create table cohort (
    key         bigint generated always as identity primary key,
    tenant      text             not null,
    id          text collate "C" not null,
    description text,
    created     timestamptz      not null default now(),
    unique (tenant, id)
);

create table cohort_member (
    tenant  text   not null,
    cohort  bigint not null references cohort on delete cascade,
    subject bigint not null references subject on delete cascade,
    primary key (cohort, subject)
);
create index on cohort_member (subject);

-- A subject's computed results, under a digest of input, method version and parameters. All can be computed again.
create table result (
    tenant  text        not null,
    subject bigint      not null references subject on delete cascade,
    method  text        not null,
    digest  text        not null,
    body    bytea       not null, -- gzipped JSON
    created timestamptz not null default now(),
    primary key (subject, method, digest)
);

-- What a job made of a cohort: a model or an analysis.
create table study (
    id       uuid primary key,
    tenant   text        not null,
    cohort   text        not null,
    kind     text        not null,
    format   integer     not null,
    subjects integer     not null, -- as many as study_subject had; any that it now lacks were erased
    summary  json        not null,
    model    bytea,                -- gzipped JSON
    created  timestamptz not null default now()
);
create index on study (tenant, id);

create table study_subject (
    tenant   text   not null,
    study    uuid   not null references study on delete cascade,
    subject  bigint not null references subject on delete cascade,
    rows     json   not null,
    left_out text,  -- the reason, for a member that the study could not use
    primary key (study, subject)
);
create index on study_subject (subject);

create table job (
    id              uuid primary key,
    tenant          text             not null,
    kind            text             not null,
    status          text             not null default 'QUEUED',
    progress        double precision not null default 0,
    attempts        integer          not null default 0,
    parts_claimed   integer          not null default 0, -- by replicas that help
    submitter       text             not null,
    request         json             not null,
    request_digest  text             not null,
    idempotency_key text,
    result          text,
    problem         json,
    warnings        json             not null default '[]',
    created         timestamptz      not null default now(),
    finished        timestamptz,
    unique (tenant, idempotency_key)
);
create index on job (tenant, id);
create index on job (tenant) where finished is null;

-- The files of an unfinished job, in blocks.
create table job_input (
    tenant text    not null,
    job    uuid    not null references job on delete cascade,
    file   integer not null,
    block  integer not null,
    name   text    not null,
    bytes  bytea   not null, -- gzip
    primary key (job, file, block)
);

-- Subjects erased while a job was unfinished, which that job must not bring back. Deleted when the job ends.
create table job_erasure (
    tenant         text not null,
    job            uuid not null references job on delete cascade,
    subject_digest text not null,
    primary key (job, subject_digest)
);

-- The FHIR resources of an upload, under a digest of each identifier or of their content, by which repeats are known.
create table fhir_key (
    tenant   text   not null,
    subject  bigint not null references subject on delete cascade,
    upload   bigint not null references upload on delete cascade,
    digest   text   not null,
    location text   not null
);
create index on fhir_key (subject, digest);
create index on fhir_key (upload);

-- It names subjects by id and has no foreign key, because it outlives them.
create table audit_event (
    key       bigint generated always as identity primary key,
    tenant    text        not null,
    time      timestamptz not null default clock_timestamp(),
    actor     text        not null,
    action    text        not null,
    subject   text        not null,
    operation text        not null
);
create index on audit_event (tenant, key);
create index on audit_event (tenant, subject, key);

create function refuse_change() returns trigger language plpgsql as
$$ begin raise exception '% is append-only', tg_table_name; end $$;
create trigger append_only before update or delete or truncate on audit_event
    for each statement execute function refuse_change();

-- These are compressed already.
alter table upload alter original set storage external;
alter table result alter body set storage external;
alter table study alter model set storage external;
alter table job_input alter bytes set storage external;

-- The queue of db-scheduler, with the columns that it requires.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index on scheduled_tasks (execution_time);
