// The lists of cohorts, subjects and studies.
import { curlBox, json, withQuery } from './api.js';
import { element, guarded, heading, link, name, pagedTable, row, time } from './dom.js';
import { sampleCohortButton } from './file.js';
import { input } from './forms.js';
import { go, href } from './routes.js';
import { studyTitle } from './study-kinds.js';

export async function listed(label, request, columns, none) {
  return pagedTable(label, columns, await json(request), (cursor) => json(withQuery(request, { cursor })), none);
}

function idForm(label, verb, steps, ...more) {
  const form = element('form', { onsubmit: guarded(() => go(steps(form.elements.named.value.trim()))) },
    row(input(label, 'named', { required: true, pattern: '[^\\/\\\\;%]+', title: 'Any text without / \\ ; or %' }),
      element('button', { className: 'primary' }, verb), ...more));
  return form;
}

export async function cohortsView() {
  const request = { path: 'cohorts' };
  return [
    heading('Cohorts'),
    idForm('New cohort', 'Choose its files', (id) => ['cohorts', id, 'import'], sampleCohortButton()),
    ...await listed('Cohorts', request, [
      { title: 'Cohort', cell: (cohort) => link(href(['cohorts', cohort.id]), name(cohort.id)) },
      { title: 'Description', cell: (cohort) => cohort.description, className: 'long' },
      { title: 'Created', cell: (cohort) => time(cohort.created), className: 'whole' },
    ], 'There are none yet.'),
    curlBox(() => [request]),
  ];
}

export async function subjectsView() {
  const request = { path: 'subjects' };
  return [
    heading('Subjects'),
    idForm('Subject id', 'Open or add', (id) => ['subjects', id]),
    ...await listed('Subjects', request, [
      { title: 'Subject', cell: (subject) => link(href(['subjects', subject.id]), name(subject.id)) },
      { title: 'Time zone', cell: (subject) => subject.timeZone },
      { title: 'Added', cell: (subject) => time(subject.created), className: 'whole' },
    ], 'There are none yet.'),
    curlBox(() => [request]),
  ];
}

export const studyList = (request) => listed('Studies', request, [
  { title: 'Study', cell: (study) => link(href(['studies', study.id]), studyTitle(study)) },
  { title: 'Cohort', cell: (study) => link(href(['cohorts', study.cohort]), name(study.cohort)) },
  { title: 'Made', cell: (study) => time(study.created), className: 'whole' },
], 'There are none yet. A study starts from a cohort.');

export async function studiesView() {
  const request = { path: 'studies' };
  return [heading('Studies'), ...await studyList(request), curlBox(() => [request])];
}
