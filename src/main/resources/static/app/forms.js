// Labelled inputs, and the values of a form.
import { element } from './dom.js';

const labelled = (label, control, hint) => element('label', { className: 'field' }, label, control, hint && element('small', {}, hint));

export function input(label, name, { hint, list, ...properties } = {}) {
  const control = element('input', { name, autocomplete: 'off', ...properties });
  if (list) control.setAttribute('list', list);
  return labelled(label, control, hint);
}

/** A choice is `[value, text]`. */
export function select(label, name, choices, { hint, value, ...properties } = {}) {
  const options = choices.map(([choice, text]) => new Option(text, choice, false, choice === value));
  return labelled(label, element('select', { name, ...properties }, options), hint);
}

export const checkbox = (label, name, properties = {}) =>
  element('label', { className: 'check' }, element('input', { type: 'checkbox', name, value: 'true', ...properties }), label);

export const checkboxes = (legend, name, choices, checked = []) => element('fieldset', {}, element('legend', {}, legend),
  choices.map(([value, text]) => checkbox(text, name, { value, checked: checked.includes(value) })));

/** As query parameters: without those that are empty, and with commas between the values of one name. */
export function values(form) {
  const data = new FormData(form);
  const joined = [...data.keys()].map((key) => [key, data.getAll(key).join().trim()]);
  return Object.fromEntries(joined.filter(([, value]) => value));
}

/** A form that acts on each change. */
export const liveForm = (onChange, ...children) =>
  element('form', { onchange: (event) => onChange(values(event.currentTarget)), onsubmit: (event) => event.preventDefault() }, ...children);

/** Takes files that are chosen, or dropped anywhere on the page. */
export function dropZone(text, hint, multiple, take) {
  const chooser = element('input', { id: 'file', type: 'file', multiple });
  chooser.onchange = () => {
    const files = [...chooser.files];
    chooser.value = '';
    if (files.length) take(files);
  };
  return element('label', { id: 'drop', className: 'drop', take }, chooser, element('strong', {}, text), element('small', {}, hint));
}
