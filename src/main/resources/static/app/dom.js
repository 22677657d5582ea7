// The pieces that views are made of. Text from the service enters only as text nodes.

export const byId = (id) => document.getElementById(id);
export const unit = () => byId('unit').value;

/** Children that are null or false are left out. */
export function element(name, properties = {}, ...children) {
  const node = Object.assign(document.createElement(name), properties);
  node.append(...children.flat().filter((child) => child != null && child !== false));
  return node;
}

/** Puts children in place of a node's own, by the same rule. */
export const fill = (node, ...children) => node.replaceChildren(...element('div', {}, ...children).childNodes);

/** An id or another text of the user's, which may run from right to left. */
export const name = (text) => element('bdi', {}, text);
export const heading = (...text) => element('h1', { tabIndex: -1 }, ...text);
export const subheading = (...text) => element('h2', {}, ...text);
export const paragraph = (...text) => element('p', {}, ...text);
export const row = (...children) => element('div', { className: 'row' }, ...children);
export const grid = (...children) => element('div', { className: 'grid' }, ...children);
export const details = (summary, ...children) => element('details', {}, element('summary', {}, summary), ...children);
export const link = (href, text, className = '') => element('a', { href, className }, text);
export const problem = (error) => element('p', { className: 'problem', role: 'alert' }, error.message);

/** A tally, as in "57 uploads have this warning", says which only by its code. */
export const warnings = (all) => all.length > 0 && element('ul', { className: 'warnings' }, all.map(({ code, message }) =>
  element('li', {}, message.replace('have this warning', () => `have the warning “${words(code ?? '')}”`))));

export function say(text, isError = false) {
  byId('status').textContent = text;
  byId('status').classList.toggle('error', isError);
}

/** Wraps an action so that it runs once at a time, and its failure is shown. */
export function guarded(action) {
  let running = false;
  return async (event) => {
    event.preventDefault();
    if (running) return;
    running = true;
    say('');
    try {
      await action(event);
    } catch (error) {
      say(error.message, true);
    } finally {
      running = false;
    }
  };
}

export const button = (text, action, className = '') => element('button', { type: 'button', className, onclick: guarded(action) }, text);

/** A column is `{title, cell, className, header}`: `cell` makes an item's content, and `header` holds properties of its th. */
export function table(label, columns, items) {
  const header = columns.map((column) => element('th', { scope: 'col', className: column.className ?? '', ...column.header }, column.title));
  const body = element('tbody');
  const box = element('div', { className: 'data', role: 'region', ariaLabel: label, tabIndex: 0 },
    element('table', {}, element('thead', {}, element('tr', {}, header)), body));
  box.add = (more) => body.append(...more.map((item) =>
    element('tr', {}, columns.map((column) => element('td', { className: column.className ?? '' }, column.cell(item) ?? '–')))));
  box.add(items);
  return box;
}

/** A table of `{items, next}` pages, which `load` gives by their cursor. */
export function pagedTable(label, columns, first, load, none) {
  const box = table(label, columns, first.items);
  let { next } = first;
  const more = button('Show more', async () => {
    const page = await load(next);
    box.add(page.items);
    next = page.next;
    more.hidden = !next;
  });
  more.hidden = !next;
  return first.items.length ? [box, more] : [paragraph(none)];
}

/** Asks before a step that cannot be undone. Gives whether to take it. `fields` must be valid for that. */
export function confirmed(question, consequence, verb, ...fields) {
  const dialog = element('dialog', { ariaLabel: question });
  dialog.append(element('form', { method: 'dialog' }, subheading(question), paragraph(consequence), ...fields,
    row(element('button', { value: 'yes', className: 'danger' }, verb),
      element('button', { type: 'button', autofocus: fields.length === 0, onclick: () => dialog.close() }, 'Cancel'))));
  byId('view').append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => {
    dialog.remove();
    resolve(dialog.returnValue === 'yes');
  }));
}

export const fixed = (value, decimals = 1) => value?.toFixed(decimals).replace(/^-(0\.?0*)$/, '$1').replace('-', '−');
export const glucose = (value) => fixed(value, unit() === 'mg/dL' ? 0 : 1);
export const words = (constant) => constant.toLowerCase().replaceAll(/[_-]/g, ' ');
export const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

/** A little time below range must not look like none. */
export const percent = (value) => value > 0 && value < 0.05 ? '<0.1' : fixed(value);

const formats = new Map();

/** As in 2025-03-03 07:30. The zone is the service's name for one, and by default the browser's. */
export function time(instant, zone) {
  if (!formats.has(zone)) {
    const timeZone = zone?.replace(/^(UTC|GMT|UT)(?=[+-])/, '').replace(/^Z$/, 'UTC');
    formats.set(zone, new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' }));
  }
  return instant == null ? null : formats.get(zone).format(new Date(instant));
}
