// Each view gives the nodes to show. Text from the service enters only as text nodes, apart from the report, which the service escapes.
import { call, field, json, save } from './api.js';

const POLL_MILLISECONDS = 700;

function element(name, properties, ...children) {
  const node = Object.assign(document.createElement(name), properties);
  node.append(...children);
  return node;
}

const heading = (text) => element('h1', { tabIndex: -1 }, text);
const link = (section, id) => element('a', { href: `#${section}/${encodeURIComponent(id)}` }, id);

export function say(text, isError = false) {
  field('status').textContent = text;
  field('status').classList.toggle('error', isError);
}

function button(text, action) {
  return element('button', { type: 'button', onclick: () => action().catch((error) => say(error.message, true)) }, text);
}

/** `request` asks for the report with further parameters. */
async function report(request) {
  // The page links the report's style sheet itself, and its security policy would refuse the inline copy.
  const body = (await (await request({})).text()).replace(/^.*?<body>/s, '');
  const article = new DOMParser().parseFromString(body, 'text/html').querySelector('article');
  const pdf = button('Download PDF', async () => save(await request({ format: 'pdf' }), 'glucose-report.pdf'));
  return [element('div', { className: 'actions' }, pdf), article];
}

async function list(title, path, item) {
  const items = element('ul');
  let cursor;
  const more = button('Show more', load);
  async function load() {
    const page = await json(path, { cursor });
    items.append(...page.items.map((entry) => element('li', {}, ...item(entry))));
    cursor = page.next;
    more.hidden = !cursor;
  }
  await load();
  return [heading(title), items.children.length ? items : element('p', {}, 'There are none yet.'), more];
}

/** Keeps itself up to date for as long as the job is unfinished and on the screen. */
function job(first) {
  const bar = element('progress', { max: 1, ariaLabel: 'Progress' });
  const state = element('span');
  const cancel = button('Cancel', async () => show(await json(`jobs/${first.id}`, {}, { method: 'DELETE' })));
  const result = button('Download result', async () => {
    const { result: path } = await json(`jobs/${first.id}`);
    await save(await call(path.replace('/api/v1/', '')), `${first.kind}.json`);
  });
  const poll = () => bar.isConnected && json(`jobs/${first.id}`).then(show, (error) => say(error.message, true));
  function show(now) {
    bar.value = now.progress;
    const notes = [now.problem?.detail, ...now.warnings.map((warning) => warning.message)].filter(Boolean);
    state.textContent = [`${now.status.toLowerCase()}${now.finished ? '.' : `, ${Math.round(100 * now.progress)} %`}`, ...notes].join(' ');
    cancel.hidden = Boolean(now.finished);
    result.hidden = !now.result;
    if (!now.finished) setTimeout(poll, POLL_MILLISECONDS);
  }
  show(first);
  return [element('strong', {}, first.kind), new Date(first.created).toLocaleString(), bar, state, cancel, result];
}

async function cohort(id) {
  const path = `cohorts/${encodeURIComponent(id)}`;
  const { description, subjects } = await json(path);
  const metrics = button('Download metrics as CSV', async () =>
    save(await call(`${path}/metrics`, { format: 'csv', unit: field('unit').value }), 'metrics.csv'));
  return [
    heading(`Cohort ${id}`),
    element('p', {}, `${subjects.length} subjects. ${description ?? ''}`),
    element('div', { className: 'actions' }, metrics),
    element('ul', {}, ...subjects.map((subject) => element('li', {}, link('subjects', subject)))),
  ];
}

export const views = {
  file: async (id, file) => {
    const settings = { unit: field('unit').value, timeZone: field('zone').value.trim(), dateOrder: field('order').value };
    return file ? report((more) => call('analyses/report', { ...settings, ...more }, { method: 'POST', body: new Blob([file]) })) : [];
  },
  subjects: (id) => id
    ? report((more) => call(`subjects/${encodeURIComponent(id)}/report`, { unit: field('unit').value, ...more }))
    : list('Subjects', 'subjects', (subject) => [link('subjects', subject.id), subject.timeZone ?? '']),
  cohorts: (id) => id ? cohort(id) : list('Cohorts', 'cohorts', (entry) => [link('cohorts', entry.id), entry.description ?? '']),
  jobs: () => list('Jobs', 'jobs', job),
};
