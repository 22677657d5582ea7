-- What a replica that helps has made of one part of an unfinished job.
create table job_part (
    tenant text    not null,
    job    uuid    not null references job on delete cascade,
    part   integer not null,
    blocks bytea[] not null,
    primary key (job, part)
);
alter table job_part alter blocks set storage external;
