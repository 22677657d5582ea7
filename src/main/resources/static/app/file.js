// The first view: the report of a file that is not stored, and the simulated samples.
import { call, curlBox, json } from './api.js';
import { button, heading, name, paragraph, row, unit } from './dom.js';
import { asking, fileFields, suggestColumns } from './file-options.js';
import { dropZone, liveForm, values } from './forms.js';
import { keepsInput, panel } from './panel.js';
import { article, pdfButtons } from './report.js';
import { go } from './routes.js';

const sample = async (kind, fileName) => new File([await call({ path: `samples/${kind}` })], fileName);

async function importSample() {
  const files = [await sample('cohort', 'simulated-cohort.zip')];
  const job = await json({ path: 'cohorts/simulated/imports', query: { timeZone: 'UTC' }, files });
  go(['jobs', job.id]);
}

export const sampleCohortButton = () => button('Import a simulated cohort', importSample);

export function fileView() {
  let files;
  let isSample;
  const result = panel();
  const form = keepsInput(liveForm(show, fileFields(Intl.DateTimeFormat().resolvedOptions().timeZone)), show);

  function show() {
    if (!files) return;
    const request = { path: 'analyses/report', query: { ...isSample ? { timeZone: 'UTC' } : values(form), unit: unit() }, files };
    result.show(async () => [paragraph('Report of ', name(files[0].name)), row(pdfButtons(request)),
      await asking(form, () => article(request)), curlBox(() => [request])]);
  }

  function take(chosen, simulated = false) {
    files = chosen;
    isSample = simulated;
    suggestColumns(form, files);
    show();
  }

  const showSample = async () => take([await sample('person', 'simulated-person.csv')], true);

  return [
    heading('Analyse a file'),
    dropZone('Drop a CGM export here, or choose one', 'As downloaded from Dexcom, Libre, Medtronic, Nightscout and others. Nothing is stored.', false, take),
    row(button('Show a simulated report', showSample, 'primary'), sampleCohortButton()),
    form,
    result,
  ];
}
