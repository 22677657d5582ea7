// A study from its form to its report.
import { call, curlBox, json, path, relative, save } from './api.js';
import { button, confirmed, details, element, grid, guarded, heading, link, name, paragraph, row, unit } from './dom.js';
import { input } from './forms.js';
import { keepsInput } from './panel.js';
import { article, pdfButton } from './report.js';
import { go, href } from './routes.js';
import { KINDS } from './study-kinds.js';

/** What was last entered for each cohort and kind, so that a study that failed can be corrected. */
const entered = new Map();

const cohortLink = (id) => link(href(['cohorts', id]), name(id));

const chooser = (cohort) => [
  heading('Start a study of ', cohortLink(cohort)),
  grid(Object.entries(KINDS).map(([kind, { title, about }]) =>
    element('div', { className: 'card' }, element('h2', {}, link(href(['cohorts', cohort, 'study', kind]), title)), paragraph(about)))),
];

async function offered(cohort, kind) {
  const items = async (route) => (await json({ path: path('cohorts', cohort, route) })).items;
  // A microbiome's thousands of variables would bury the others, and one value alone explains nothing.
  const variables = (await items('variables')).filter((variable) => !variable.name.includes(':') && variable.values?.length !== 1);
  return { variables, treatments: kind.needsTreatments ? await items('treatments') : [] };
}

function restore(form, data) {
  for (const control of data ? form.querySelectorAll('[name]') : []) {
    if (control.type === 'checkbox') control.checked = data.getAll(control.name).includes(control.value);
    else control.value = data.get(control.name);
  }
}

export async function newStudyView(cohort, route) {
  if (!Object.hasOwn(KINDS, route ?? '')) return chooser(cohort);
  const kind = KINDS[route];
  const offers = await offered(cohort, kind);
  const target = path('cohorts', cohort, route);
  const form = element('form', {}, grid(kind.fields(offers)),
    details('Which readings', grid(input('From', 'from', { type: 'date' }), input('To', 'to', { type: 'date' }),
      input('Sensor', 'sensor', { hint: 'A name, or a make such as dexcom' }))),
    row(element('button', { className: 'primary' }, 'Run the study')));
  const request = () => {
    const data = new FormData(form);
    const one = (field) => data.get(field) || undefined;
    const selection = { from: one('from'), to: one('to'), sensor: one('sensor'), unit: unit() };
    return { path: target, body: kind.body({ one, all: (field) => data.getAll(field) }, selection, offers) };
  };
  const asCurl = curlBox(() => [request()]);
  restore(form, entered.get(target));
  form.oninput = asCurl.refresh;
  form.onsubmit = guarded(async () => {
    entered.set(target, new FormData(form));
    go(['jobs', (await json(request())).id]);
  });
  const lacking = [...form.querySelectorAll('fieldset, select[required]')].some((field) => field.children.length === 1);
  return [
    heading(`${kind.title} of `, cohortLink(cohort)),
    paragraph(kind.about, form.textContent.match(/\(\d+\)/) && ' Beside each variable stands how many subjects have it.'),
    lacking && element('p', { className: 'problem' }, 'The cohort has nothing to offer for a field below. ',
      link(href(['cohorts', cohort, 'import']), 'Import'), ' a table of variables by subject id, or of meals with their treatments.'),
    keepsInput(form, asCurl.refresh),
    asCurl,
  ];
}

async function deleteStudy(study) {
  if (await confirmed('Delete this study?', 'Its results and its model go for good. The cohort and its readings stay.', 'Delete it')) {
    await call({ path: path('studies', study.id), method: 'DELETE' });
    go(['studies']);
  }
}

export async function studyView(id) {
  const report = { path: path('studies', id, 'report') };
  const [study, content] = await Promise.all([json({ path: path('studies', id) }), article(report)]);
  const data = { path: relative(study.path) };
  content.querySelector('h1').tabIndex = -1;
  return [
    paragraph('A study of ', cohortLink(study.cohort)),
    row(pdfButton('Download PDF', report, 'study-report'), button('Download CSV', () => save({ ...data, query: { format: 'csv' } }, 'study.csv')),
      button('Download JSON', () => save(data, 'study.json')), button('Delete study', () => deleteStudy(study), 'danger')),
    content,
    curlBox(() => [report, data]),
  ];
}
