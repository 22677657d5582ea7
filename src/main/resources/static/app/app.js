// Shows the view that the address names, and shows it afresh when a setting or the file changes.
import { field } from './api.js';
import { say, views } from './views.js';

let file;
let latest = 0;

async function show(moveFocus) {
  const [name, id = ''] = location.hash.slice(1).split('/');
  const section = Object.hasOwn(views, name) ? name : 'file';
  const turn = ++latest;
  document.querySelectorAll('.for-file').forEach((node) => { node.hidden = section !== 'file'; });
  document.querySelectorAll('nav a').forEach((link) => { link.ariaCurrent = link.hash === `#${section}` ? 'page' : null; });
  // One person's report must not stay on the screen while another's loads, or fails to.
  field('view').replaceChildren();
  say('Working…');
  try {
    const nodes = await views[section](decodeURIComponent(id), file);
    if (turn !== latest) return;
    field('view').replaceChildren(...nodes);
    say(section === 'file' && file ? `Report of ${file.name}` : '');
    if (moveFocus) field('view').querySelector('h1')?.focus();
  } catch (error) {
    if (turn === latest) say(error.message, true);
  }
}

function take(files) {
  if (!files.length) return;
  [file] = files;
  field('file').value = '';
  history.replaceState(null, '', '#file');
  show(false);
}

field('zone').value = Intl.DateTimeFormat().resolvedOptions().timeZone;
field('zones').append(...Intl.supportedValuesOf('timeZone').map((zone) => new Option(zone)));
field('settings').addEventListener('change', () => show(false));
field('settings').addEventListener('submit', (event) => event.preventDefault());
field('file').addEventListener('change', (event) => take(event.target.files));
addEventListener('hashchange', () => show(true));
for (const type of ['dragover', 'dragleave', 'drop']) {
  addEventListener(type, (event) => {
    event.preventDefault();
    field('drop').classList.toggle('over', type === 'dragover');
    if (type === 'drop') take(event.dataTransfer.files);
  });
}
show(false);
