// The fields that choose a period.
import { button } from './dom.js';
import { input } from './forms.js';

const DAY_MILLISECONDS = 86400000;

/** `end` is the date that the buttons count back from. Without `closed`, the period ends with the readings. */
export function periodFields({ from = '', to = '' }, end, closed) {
  const preset = (text, days) => button(text, ({ target: { form } }) => {
    form.elements.from.value = days ? new Date(Date.parse(end) - (days - 1) * DAY_MILLISECONDS).toISOString().slice(0, 10) : '';
    form.elements.to.value = days && closed ? end : '';
    form.dispatchEvent(new Event('change'));
  });
  return [
    input('From', 'from', { type: 'date', value: from }),
    input('To', 'to', { type: 'date', value: to }),
    preset('Last 14 days', 14),
    preset('90 days', 90),
    preset('All'),
  ];
}

/** A date field reports each digit of a year as it is typed. */
export const isBeingTyped = ({ from, to }) => [from, to].some((date) => date?.startsWith('0'));
