// Shows the view that the address names, and shows it afresh when the key or the unit changes.
import { key } from './api.js';
import { cohortView } from './cohort.js';
import { byId, say } from './dom.js';
import { fileView } from './file.js';
import { importView } from './import.js';
import { jobsView, jobView } from './jobs.js';
import { cohortsView, studiesView, subjectsView } from './lists.js';
import { panel } from './panel.js';
import { current } from './routes.js';
import { newStudyView, studyView } from './study.js';
import { subjectView } from './subject.js';

const view = panel();

function nodes([section, id, part, kind], query) {
  switch (section) {
    case 'cohorts':
      if (!id) return cohortsView();
      return part === 'import' ? importView(id) : part === 'study' ? newStudyView(id, kind) : cohortView(id, query);
    case 'subjects':
      return id ? subjectView(id, part, query) : subjectsView();
    case 'studies':
      return id ? studyView(id) : studiesView();
    case 'jobs':
      return id ? jobView(id) : jobsView();
    default:
      return fileView();
  }
}

async function show(moveFocus) {
  const section = location.hash.split(/[/?]/)[0] || '#file';
  document.querySelectorAll('#bar a').forEach((link) => { link.ariaCurrent = link.hash === section ? 'page' : null; });
  say('');
  const shown = await view.show(async () => nodes(current().steps, current().query));
  if (shown && moveFocus) view.querySelector('h1')?.focus();
}

/** Unless the user asks, the key lives in its field only. */
function keepSettings() {
  if (byId('keep').checked) sessionStorage.setItem('key', key());
  else sessionStorage.removeItem('key');
  sessionStorage.setItem('unit', byId('unit').value);
}

byId('key').value = sessionStorage.getItem('key') ?? '';
byId('keep').checked = Boolean(key());
byId('welcome').hidden = Boolean(key());
byId('unit').value = sessionStorage.getItem('unit') ?? 'mg/dL';
byId('zones').append(...[...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])].map((zone) => new Option(zone)));
byId('view').append(view);

// The welcome goes while the key is typed. If it went on leaving the field, a click on its way would miss.
byId('key').addEventListener('input', () => { byId('welcome').hidden = Boolean(key()); });
byId('settings').addEventListener('submit', (event) => event.preventDefault());
byId('settings').addEventListener('change', (event) => {
  keepSettings();
  if (event.target.id === 'keep') return;
  const inPlace = view.querySelector('[data-refreshes]');
  if (inPlace) inPlace.refresh();
  else show(false);
});
addEventListener('hashchange', () => show(true));
for (const type of ['dragover', 'dragleave', 'drop']) {
  addEventListener(type, (event) => {
    event.preventDefault();
    view.classList.toggle('over', type === 'dragover');
    if (type === 'drop' && event.dataTransfer.files.length) byId('drop')?.take([...event.dataTransfer.files]);
  });
}
show(false);
