// What is held on a subject: uploads, exclusions and variables, and the ways to add and remove them.
import { call, curlBox, json, path, save } from './api.js';
import { button, confirmed, count, details, element, name, paragraph, row, say, subheading, table, time, warnings, words } from './dom.js';
import { asking, fileFields, suggestColumns } from './file-options.js';
import { dropZone, values } from './forms.js';
import { listed } from './lists.js';
import { panel } from './panel.js';
import { go, reload } from './routes.js';

async function remove(route, question, consequence, verb, then = reload) {
  if (await confirmed(question, consequence, verb)) {
    await call({ path: route, method: 'DELETE' });
    then();
  }
}

const uploadColumns = (route, zone) => [
  { title: 'Format', cell: (upload) => words(upload.format) },
  { title: 'From', cell: (upload) => time(upload.first, zone), className: 'whole' },
  { title: 'To', cell: (upload) => time(upload.last, zone), className: 'whole' },
  { title: 'Readings', cell: (upload) => upload.found.toLocaleString('en'), className: 'number' },
  { title: 'Meals', cell: (upload) => upload.meals, className: 'number' },
  { title: 'Warnings', cell: (upload) => upload.warnings.length ? details(count(upload.warnings.length, 'warning'), warnings(upload.warnings)) : null, className: 'long' },
  {
    title: 'Actions',
    className: 'whole',
    cell: (upload) => [
      button('Original', () => save({ path: `${route}/${upload.id}/original` }, upload.id)),
      button('Delete', () => remove(`${route}/${upload.id}`, 'Delete this upload?',
        `Its file goes for good, with those of its ${count(upload.found, 'reading')} and ${count(upload.meals, 'meal')} that no other upload brought.`, 'Delete it'), 'danger'),
    ],
  },
];

const exclusionColumns = (route, zone) => [
  { title: 'From', cell: (exclusion) => time(exclusion.from, zone), className: 'whole' },
  { title: 'To', cell: (exclusion) => time(exclusion.to, zone), className: 'whole' },
  { title: 'Sensor', cell: (exclusion) => exclusion.sensor ?? 'all' },
  { title: 'Reason', cell: (exclusion) => exclusion.reason, className: 'long' },
  {
    title: 'Actions',
    cell: (exclusion) => button('Delete', () => remove(`${route}/${exclusion.id}`, 'Delete this exclusion?', 'Its readings count again in every analysis.', 'Delete it'), 'danger'),
  },
];

/** The file is stored by a button, so that one dropped on the wrong person is not. */
function adding(subject, route) {
  const form = element('form', { onsubmit: (event) => event.preventDefault() }, fileFields(subject.timeZone ?? ''));
  const chosen = panel();
  const take = (files) => {
    suggestColumns(form, files);
    // Without a zone of its own the file is read in the subject's, with their travels.
    const request = () => ({ path: route, files, query: { ...values(form), ...values(form).timeZone === subject.timeZone && { timeZone: '' } } });
    chosen.show(async () => [form, row(button(`Store ${files[0].name}`, async () => {
      const report = await asking(form, () => json(request()));
      reload();
      say(`Stored: ${report.added.toLocaleString('en')} of its ${count(report.found, 'reading')} are new. ${report.warnings.map((warning) => warning.message).join(' ')}`);
    }, 'primary')), curlBox(() => [request()])]);
  };
  return [dropZone('Drop an export of this subject here, or choose one', 'Readings that are already held count once.', false, take), chosen];
}

export async function recordNodes(subject) {
  const route = path('subjects', subject.id);
  const zone = subject.timeZone ?? 'UTC';
  const uploads = { path: `${route}/uploads` };
  const exclusions = { path: `${route}/exclusions` };
  const variables = Object.entries(subject.variables);
  return [
    ...adding(subject, uploads.path),
    subheading('Uploads'),
    paragraph(`Times are in ${zone}.`),
    ...await listed('Uploads', uploads, uploadColumns(uploads.path, zone), 'There are none yet.'),
    subheading('Exclusions'),
    ...await listed('Exclusions', exclusions, exclusionColumns(exclusions.path, zone), 'There are none. To leave readings out, zoom to them on the trace.'),
    variables.length > 0 && details(count(variables.length, 'variable'), table('Variables', [
      { title: 'Variable', cell: ([variable]) => name(variable) },
      { title: 'Value', cell: ([, value]) => String(value) },
    ], variables)),
    row(button('Export everything', () => save({ path: `${route}/export` }, 'glucoscope-export.zip')),
      button('Erase subject', () => remove(route, `Erase ${subject.id}?`,
        'Their files, readings, meals and results go for good, and the studies that used them are revised.', 'Erase for good', () => go(['subjects'])), 'danger')),
    curlBox(() => [uploads, exclusions]),
  ];
}
