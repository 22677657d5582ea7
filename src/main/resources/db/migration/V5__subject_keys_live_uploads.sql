-- A key for one subject goes with them. The check is deferred because a backup restores keys before subjects.
alter table api_key
    add subject bigint references subject on delete cascade deferrable initially deferred,
    add sha1_digest text unique, -- of the key's SHA-1, which is what Nightscout's clients send
    add expires timestamptz;
create index on api_key (subject) where subject is not null;

-- A token for one subject is refused if they were erased after it was issued.
create index on audit_event (tenant, subject, time) where action = 'ERASE';
