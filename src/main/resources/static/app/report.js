// A report of the service within the page. The service escapes its text.
import { call, save, withQuery } from './api.js';
import { button } from './dom.js';

export async function article(request) {
  // The page links the report's style sheet itself, and its security policy would refuse the inline copy.
  const body = (await (await call(request)).text()).replace(/^.*?<body>/s, '');
  return new DOMParser().parseFromString(body, 'text/html').querySelector('article');
}

export const pdfButton = (text, request, name) => button(text, () => save(withQuery(request, { format: 'pdf' }), `${name}.pdf`));

export const pdfButtons = (request) => [
  pdfButton('Download PDF', request, 'glucose-report'),
  pdfButton('One-page PDF', withQuery(request, { sections: 'SUMMARY' }), 'glucose-summary'),
];

export const GOALS = [['', 'Type 1 and type 2'], ['PREGNANCY', 'Pregnancy'], ['OLDER_OR_HIGH_RISK', 'Older or high risk']];
