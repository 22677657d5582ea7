alter table meal add column treatment text;
