// A subject: their report, their trace, and their uploads and exclusions.
import { curlBox, json, path } from './api.js';
import { element, guarded, heading, link, name, paragraph, row, unit } from './dom.js';
import { input, liveForm, select, values } from './forms.js';
import { panel } from './panel.js';
import { isBeingTyped, periodFields } from './period.js';
import { recordNodes } from './records.js';
import { article, GOALS, pdfButtons } from './report.js';
import { go, href, remember } from './routes.js';
import { traceNodes } from './trace.js';

const TABS = [['report', 'Report'], ['trace', 'Trace'], ['records', 'Uploads and exclusions']];

function newSubject(id) {
  const form = element('form', {},
    row(input('Their time zone', 'timeZone', { list: 'zones', required: true, value: Intl.DateTimeFormat().resolvedOptions().timeZone }),
      element('button', { className: 'primary' }, 'Add the subject')));
  const request = () => ({ path: path('subjects', id), method: 'PUT', body: values(form) });
  form.onsubmit = guarded(async () => {
    await json(request());
    go(['subjects', id, 'records']);
  });
  return [heading('Subject ', name(id)), paragraph('There is no such subject.'), form, curlBox(() => [request()])];
}

async function reportNodes(subject, selection) {
  const request = { path: path('subjects', subject.id, 'report'), query: selection };
  return [row(pdfButtons(request)), await article(request), curlBox(() => [request])];
}

export async function subjectView(id, tab = 'report', query = {}) {
  const subject = await json({ path: path('subjects', id) }).catch((error) => error.status === 404 ? null : Promise.reject(error));
  if (!subject) return newSubject(id);
  const shown = subject.sensors.length ? tab : 'records';
  const tabs = element('nav', { className: 'tabs', ariaLabel: 'Views of the subject' });
  const linkTabs = (choices) => tabs.replaceChildren(...TABS.map(([part, text]) =>
    Object.assign(link(href(['subjects', id, part], choices), text), { ariaCurrent: part === shown ? 'page' : null })));
  linkTabs(query);
  if (shown === 'records') return [heading('Subject ', name(id)), tabs, ...await recordNodes(subject)];

  const sensors = [['', 'Best coverage'], ...subject.sensors.map(({ sensor }) => [sensor, sensor])];
  const lastDay = subject.sensors.map((sensor) => sensor.lastDay).sort().at(-1);
  const content = panel();
  const show = (choices) => content.show(() => (shown === 'trace' ? traceNodes : reportNodes)(subject, { ...choices, unit: unit() }));
  const form = liveForm((choices) => {
    if (isBeingTyped(choices)) return;
    remember(choices);
    linkTabs(choices);
    show(choices);
  }, row(periodFields(query, lastDay, false), select('Sensor', 'sensor', sensors, { value: query.sensor }),
    shown === 'report' && select('Goals', 'targets', GOALS, { value: query.targets })));
  show(values(form));
  return [heading('Subject ', name(id)), tabs, form, content];
}
