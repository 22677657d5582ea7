// Calls to the service. A request is `{path, query, method, body, files}`. The key is never put in a URL or in a curl line.
import { byId, details, element } from './dom.js';

export const path = (...steps) => steps.map(encodeURIComponent).join('/');

/** The same for one that the service gave. */
export const relative = (absolute) => absolute.replace('/api/v1/', '');

export const key = () => byId('key').value.trim();

function address({ path: route, query = {} }) {
  const given = Object.entries(query).filter(([, value]) => value != null && value !== '');
  return new URL(`api/v1/${route}${given.length ? '?' : ''}${new URLSearchParams(given)}`, document.baseURI).href;
}

const verb = ({ method, body, files }) => method ?? (body || files ? 'POST' : 'GET');

function payload({ body, files }) {
  if (!files) return body && new Blob([JSON.stringify(body)], { type: 'application/json' });
  const parts = new FormData();
  files.forEach((file) => parts.append('file', file));
  return parts;
}

/** Unlike fetch, this reports how much has been sent. */
function exchange(request, onSent) {
  return new Promise((resolve, reject) => {
    const xhr = Object.assign(new XMLHttpRequest(), { responseType: 'blob', onload: () => resolve(xhr) });
    xhr.onerror = () => reject(new Error(request.files
      ? 'The files could not be sent. Send a folder as a zip, and choose a file again if it has changed. Otherwise the service cannot be reached.'
      : 'The service cannot be reached.'));
    if (onSent) xhr.upload.onprogress = (event) => onSent(event.loaded / event.total);
    xhr.open(verb(request), address(request));
    xhr.setRequestHeader('Authorization', `Bearer ${key()}`);
    xhr.send(payload(request));
  });
}

/** Gives the body as a Blob, or throws the problem's own words with its `code` and `status`. */
export async function call(request, onSent) {
  if (!/^[!-~]+$/.test(key())) throw new Error('Enter your API key.');
  const { status, response } = await exchange(request, onSent);
  if (status < 300) return response;
  const problem = await response.text().then(JSON.parse).catch(() => ({}));
  throw Object.assign(failure(problem, `The service answered ${status}.`), { status });
}

export const failure = (problem, fallback) =>
  Object.assign(new Error(`${problem?.detail ?? fallback}${problem?.line ? ` (line ${problem.line})` : ''}`), { code: problem?.code });

export const json = async (request, onSent) => JSON.parse(await (await call(request, onSent)).text());

export const withQuery = (request, more) => ({ ...request, query: { ...request.query, ...more } });

export async function save(request, name) {
  const anchor = element('a', { href: URL.createObjectURL(await call(request)), download: name });
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60000);
}

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

export const curl = (request) => [
  'curl -H "Authorization: Bearer $KEY"',
  request.method && `-X ${request.method}`,
  request.body && `-H 'Content-Type: application/json' -d ${quoted(JSON.stringify(request.body))}`,
  ...(request.files ?? []).map((file) => `-F ${quoted(`file=@${JSON.stringify(file.name)}`)}`),
  quoted(address(request)),
].filter(Boolean).join(' ');

/** Shows the requests that give a view. `requests` is asked again on `refresh`, and whenever the box is opened. */
export function curlBox(requests) {
  const lines = element('pre');
  const box = details('Show as curl', lines);
  box.refresh = () => { lines.textContent = requests().map(curl).join('\n'); };
  box.ontoggle = box.refresh;
  return box;
}
