// Jobs, which keep themselves up to date for as long as they are unfinished and on the screen.
import { curlBox, failure, json, path, relative } from './api.js';
import { button, confirmed, element, fill, heading, link, paragraph, problem, row, time, warnings, words } from './dom.js';
import { listed } from './lists.js';
import { href } from './routes.js';

const POLL_MILLISECONDS = 500;

const jobRequest = (id) => ({ path: path('jobs', id) });

function resultAddress(job) {
  const [kind, id] = relative(job.result).split('/').map(decodeURIComponent);
  return href(kind === 'cohorts' ? ['cohorts', id] : ['studies', id]);
}

/** Calls `show` with each state. A poll that fails is tried again, since the job goes on regardless. */
function follow(node, job, show) {
  show(job);
  if (job.finished) return;
  setTimeout(async () => {
    if (!node.isConnected) return;
    const now = await json(jobRequest(job.id)).catch(() => job);
    if (node.isConnected) follow(node, now, show);
  }, POLL_MILLISECONDS);
}

async function cancel(job) {
  if (await confirmed('Stop this job?', 'Its work so far is lost, and nothing of it is stored.', 'Stop it')) {
    await json({ ...jobRequest(job.id), method: 'DELETE' });
  }
}

const state = (job) => `${words(job.status)}${job.finished ? '' : `, ${Math.round(100 * job.progress)} %`}`;

/** It leads on to the result by itself, unless there are warnings to read first. */
export async function jobView(id) {
  const first = await json(jobRequest(id));
  const bar = element('progress', { max: 1, ariaLabel: 'Progress' });
  const text = element('span');
  const ending = element('div', { role: 'status' });
  const stop = button('Stop', () => cancel(first), 'danger');
  follow(bar, first, (job) => {
    bar.value = job.progress;
    text.textContent = ` ${state(job)}`;
    stop.hidden = Boolean(job.finished);
    if (job.result && job.warnings.length === 0) location.replace(resultAddress(job));
    if (job.finished) {
      fill(ending, job.problem && problem(failure(job.problem)), warnings(job.warnings),
        row(job.result ? link(resultAddress(job), 'Open the result', 'button primary') : button('Go back', () => history.back())));
    }
  });
  return [heading(`Job: ${words(first.kind)}`), paragraph(bar, text), ending, stop, curlBox(() => [jobRequest(id)])];
}

function liveState(first) {
  const node = element('span');
  follow(node, first, (job) => { node.textContent = `${state(job)}${job.problem ? `. ${job.problem.detail}` : ''}`; });
  return node;
}

export async function jobsView() {
  const request = { path: 'jobs' };
  return [
    heading('Jobs'),
    ...await listed('Jobs', request, [
      { title: 'Job', cell: (job) => link(href(['jobs', job.id]), words(job.kind)) },
      { title: 'Started', cell: (job) => time(job.created), className: 'whole' },
      { title: 'State', cell: liveState, className: 'long' },
    ], 'There are none yet.'),
    curlBox(() => [request]),
  ];
}
