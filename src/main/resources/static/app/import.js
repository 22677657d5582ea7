// Files into a cohort: first the plan, which stores nothing, and then the import.
import { curlBox, json, path } from './api.js';
import { button, count, element, grid, heading, name, paragraph, row, say, subheading, table, warnings, words } from './dom.js';
import { asking, fileFields, pointAt, suggestColumns } from './file-options.js';
import { checkbox, dropZone, input, liveForm, values } from './forms.js';
import { keepsInput, panel } from './panel.js';
import { go } from './routes.js';

const MOST_ROWS = 15;

const sending = (share) => say(share < 1 ? `Sending, ${Math.round(100 * share)} %` : '');
const sum = (items, field) => items.reduce((total, item) => total + item[field], 0);

/** One of each kind, with the number of files that have it. */
function fileWarnings(files) {
  const byCode = Map.groupBy(files.flatMap((file) => file.warnings.map((warning) => ({ ...warning, file }))), (warning) => warning.code);
  return [...byCode.values()].map(([first, ...rest]) =>
    ({ message: `${first.file.place}${rest.length ? ` and ${rest.length} more` : ''}: ${first.message}` }));
}

function readAs(file) {
  const used = file.columns.filter((column) => column.role !== 'IGNORED').map((column) => `${column.name || column.number} as ${words(column.role)}`);
  const variables = file.variables.slice(0, MOST_ROWS).join(', ') + (file.variables.length > MOST_ROWS ? ` and ${file.variables.length - MOST_ROWS} more` : '');
  return [...used, variables && `variables: ${variables}`].filter(Boolean).join('; ');
}

/** Files that are read alike share a row, so that one that differs stands out. */
function fileTable(files, chosen) {
  const named = (file) => file.place.replace(/^File (\d+)/, (place, number) => `${place} (${chosen[number - 1].name})`);
  const unused = (file) => file.columns.filter((column) => column.role === 'IGNORED').map((column) => column.name || column.number).join(', ');
  return table('Files of the plan', [
    { title: 'Files', cell: (alike) => `${named(alike[0])}${alike.length > 1 ? ` and ${alike.length - 1} more` : ''}`, className: 'long' },
    { title: 'Recognised as', cell: ([file]) => file.formats.map(words).join(', ') || 'variables' },
    { title: 'Columns', cell: ([file]) => readAs(file), className: 'long' },
    { title: 'Not used', cell: ([file]) => unused(file) || null },
  ], [...Map.groupBy(files, (file) => `${file.formats} ${readAs(file)}`).values()]);
}

/** Those who would get no readings come first, since a slip in an id shows there. */
function subjectTable(subjects) {
  const shown = subjects.toSorted((a, b) => Math.sign(a.readings) - Math.sign(b.readings)).slice(0, MOST_ROWS);
  return [
    table('Subjects of the plan', [
      { title: 'Subject', cell: (subject) => name(subject.id) },
      { title: 'Is', cell: (subject) => words(subject.standing) },
      ...['readings', 'meals', 'variables'].map((field) =>
        ({ title: field[0].toUpperCase() + field.slice(1), cell: (subject) => subject[field].toLocaleString('en'), className: 'number' })),
    ], shown),
    subjects.length > MOST_ROWS && paragraph(`And ${subjects.length - MOST_ROWS} more.`),
  ];
}

function planNodes(plan, request, form) {
  const outside = request.query.merge ? 0 : plan.subjects.filter((subject) => subject.standing === 'OUTSIDE_COHORT').length;
  const cautions = [...plan.warnings, ...fileWarnings(plan.files)];
  if (outside) {
    cautions.unshift({ message: `${count(outside, 'id')} in these files already exist outside this cohort. Give an idPrefix if they are other people, or merge if they are the same.` });
  }
  pointAt(form, cautions.map((warning) => warning.message));
  const start = button(`Import ${count(plan.subjects.length, 'subject')}`, async () => go(['jobs', (await json(request, sending)).id]), 'primary');
  start.disabled = outside > 0;
  return [
    subheading('The plan'),
    paragraph(`${count(plan.subjects.length, 'subject')}, ${count(sum(plan.subjects, 'readings'), 'reading')} and ${count(sum(plan.subjects, 'meals'), 'meal')}. Nothing is stored yet.`),
    warnings(cautions),
    row(start),
    fileTable(plan.files, request.files),
    ...subjectTable(plan.subjects),
  ];
}

export function importView(id) {
  let files = [];
  const plan = panel();
  const request = (step) => ({ path: path('cohorts', id, step), query: values(form), files });
  const asCurl = curlBox(() => [request('import-plans'), request('imports')]);
  const form = keepsInput(liveForm(show, fileFields(''), grid(input('Prefix for the ids', 'idPrefix'),
    element('div', {}, checkbox('Merge: an id that exists is the same person', 'merge')))), show);

  function show() {
    asCurl.refresh();
    if (files.length === 0) return;
    const planned = request('imports');
    plan.show(async () => planNodes(await asking(form, () => json(request('import-plans'), sending)), planned, form), `Reading ${count(files.length, 'file')}…`);
  }

  return [
    heading('Import into ', name(id)),
    dropZone('Drop files or a zip here, or choose them',
      'All at once: exports named after their subjects, long tables of readings or meals, and a table of variables.', true, (chosen) => {
        files = chosen;
        suggestColumns(form, files);
        show();
      }),
    form,
    plan,
    asCurl,
  ];
}
