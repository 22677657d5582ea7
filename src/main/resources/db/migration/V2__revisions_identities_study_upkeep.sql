-- Rises with every change of a subject's uploads, so that an import can tell whether what it merged against still stands.
alter table subject add revision bigint not null default 0;

-- A cohort's id can be used again after it is deleted, so a study refers to the row that it was made from.
alter table study add cohort_key bigint references cohort on delete set null;
update study set cohort_key = c.key from cohort c where c.tenant = study.tenant and c.id = study.cohort and c.created <= study.created;
create index on study (cohort_key);

-- Studies that lost subjects before erasure revised them. The service revises these when it starts.
alter table study add awaits_revision boolean not null default false;
update study set awaits_revision = true
where subjects > (select count(*) from study_subject where study = study.id and left_out is null);

-- The version of the stored report's shape.
alter table upload add report_format integer not null default 1;

-- Digests of the identifiers that FHIR senders have given a subject, by which another person under the same id is noticed.
create table fhir_identifier (
    tenant  text   not null,
    subject bigint not null references subject on delete cascade,
    system  text   not null,
    value   text   not null,
    primary key (subject, system, value)
);
