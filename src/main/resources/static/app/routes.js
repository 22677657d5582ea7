// Addresses within the page, as in #cohorts/hall?sort=-glucose.mean.
import { path } from './api.js';

export function href(steps, query = {}) {
  const given = new URLSearchParams(Object.entries(query).filter(([, value]) => value));
  return `#${path(...steps)}${given.size ? '?' : ''}${given}`;
}

export function current() {
  const [steps, query = ''] = location.hash.slice(1).split('?');
  return { steps: steps.split('/').map(decodeURIComponent), query: Object.fromEntries(new URLSearchParams(query)) };
}

export const go = (steps, query) => { location.hash = href(steps, query); };

/** Keeps a view's choices in the address, without showing the view afresh. */
export const remember = (query) => history.replaceState(null, '', href(current().steps, query));

export const reload = () => dispatchEvent(new Event('hashchange'));
