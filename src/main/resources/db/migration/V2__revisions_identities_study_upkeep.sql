-- Rises with every change of a subject's uploads, so that an import can tell whether what it merged against still stands.
alter table subject add revision bigint not null default 0;
