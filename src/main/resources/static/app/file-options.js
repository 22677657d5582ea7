// The form for what a file leaves open. It points at the field that the service has asked for.
import { details, element, grid } from './dom.js';
import { input, select } from './forms.js';

const COLUMNS = [
  ['timeColumn', 'Time'], ['dateColumn', 'Date, if apart'], ['glucoseColumn', 'Glucose'], ['subjectColumn', 'Subject id'],
  ['sensorColumn', 'Sensor'], ['carbsColumn', 'Carbohydrate'], ['mealTypeColumn', 'Meal type'], ['treatmentColumn', 'Treatment'],
];
const ORDERS = [['', 'From the file'], ['DMY', 'Day first'], ['MDY', 'Month first'], ['YMD', 'Year first']];
const UNITS = [['', 'From the file'], ['mg/dL', 'mg/dL'], ['mmol/L', 'mmol/L']];
const HEAD_BYTES = 4096;

export const fileFields = (zone) => [
  grid(input('Time zone of clock times', 'timeZone', { id: 'zone', list: 'zones', value: zone }),
    select('Order of dates', 'dateOrder', ORDERS, { id: 'order' }),
    select('Unit in the file', 'sourceUnit', UNITS)),
  details('Name the columns of a table', element('datalist', { id: 'columns' }),
    grid(COLUMNS.map(([name, label]) => input(label, name, { list: 'columns', placeholder: 'Name or number' })),
      input('First day, if it has no dates', 'startDate', { type: 'date' }))),
];

/** The service's messages name the parameter that would settle them. */
export function pointAt(form, messages) {
  for (const control of form.elements) {
    const asked = Boolean(control.name) && messages.some((message) => new RegExp(`\\b${control.name}\\b`).test(message));
    control.ariaInvalid = asked ? 'true' : null;
    if (asked) control.closest('details')?.setAttribute('open', '');
  }
}

/** Offers the first line of each text file as the names of columns. */
export async function suggestColumns(form, files) {
  const texts = files.filter((file) => /\.(csv|tsv|txt)$/i.test(file.name)).slice(0, 10);
  const heads = await Promise.all(texts.map((file) => file.slice(0, HEAD_BYTES).text().catch(() => '')));
  const names = heads.flatMap((head) => head.split(/[\r\n]/)[0].split(/[,;\t]/)).map((name) => name.replaceAll('"', '').trim());
  form.querySelector('#columns').replaceChildren(...[...new Set(names)].map((name) => new Option(name)));
}

/** Gives what `work` does, and points at the field that its failure asks for. */
export async function asking(form, work) {
  try {
    pointAt(form, []);
    return await work();
  } catch (error) {
    pointAt(form, [error.message]);
    throw error;
  }
}
