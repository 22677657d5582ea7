// A subject's trace to zoom, with the findings on its quality and a way to exclude readings.
import { curlBox, json, path } from './api.js';
import { button, confirmed, details, element, fill, fixed, paragraph, row, subheading, table, time, warnings, words } from './dom.js';
import { input } from './forms.js';
import { reload } from './routes.js';
import { seconds, traceChart } from './trace-chart.js';

const MOST_READINGS = 100000;
const MOST_ROWS = 100;
const SHADED = new Set(['STUCK_SENSOR', 'POSSIBLE_COMPRESSION_LOW', 'IMPLAUSIBLE_READINGS', 'DEVICE_CLOCK_CHANGED', 'STRAY_DATE']);

const instant = (at) => new Date(1000 * Math.round(at)).toISOString();

async function exclude(subject, sensor, zone, from, to, suggested = '') {
  const reason = input('Reason', 'reason', { required: true, maxLength: 500, value: suggested });
  const consequence = `Every analysis will leave out the readings of ${sensor ?? 'all sensors'} from ${time(1000 * from, zone)} to ${time(1000 * to, zone)}. They stay stored.`;
  if (await confirmed('Exclude these readings?', consequence, 'Exclude them', reason)) {
    await json({ path: path('subjects', subject.id, 'exclusions'), body: { from: instant(from), to: instant(to + 1), sensor, reason: reason.control.value } });
    reload();
  }
}

function zoomButtons(chart) {
  const moving = (text, start, end) => button(text, () => {
    const [from, to] = chart.range();
    chart.zoom(from + start * (to - from), to + end * (to - from));
  });
  return [moving('Zoom in', 0.25, -0.25), moving('Zoom out', -0.5, 0.5), moving('Earlier', -0.5, -0.5), moving('Later', 0.5, 0.5), button('Whole period', () => chart.zoom())];
}

function findingTable(findings, zone, chart, excluding) {
  const show = (finding) => {
    const margin = Math.max(7200, (seconds(finding.to) - seconds(finding.from)) / 2);
    chart.zoom(seconds(finding.from) - margin, seconds(finding.to) + margin);
    chart.scrollIntoView({ block: 'center' });
  };
  return [
    findings.length === 0 ? paragraph('No gap, change of clock or fault of the sensor was found.') : table('Findings', [
      { title: 'From', cell: (finding) => time(finding.from, zone), className: 'whole' },
      { title: 'Finding', cell: (finding) => finding.message, className: 'long' },
      { title: 'Actions', className: 'whole', cell: (finding) => [button('Show', () => show(finding)), SHADED.has(finding.code) && button('Exclude', () => excluding(finding))] },
    ], findings.slice(-MOST_ROWS)),
    findings.length > MOST_ROWS && paragraph(`These are the latest ${MOST_ROWS} of ${findings.length}. A shorter period shows the others.`),
  ];
}

const mealTable = (meals, zone) => meals.length === 0 ? paragraph('None.') : table('Meals in view', [
  { title: 'Time', cell: (meal) => time(meal.time, zone), className: 'whole' },
  { title: 'Meal', cell: (meal) => [meal.type && words(meal.type), meal.treatment, meal.note].filter(Boolean).join('; '), className: 'long' },
  ...[['Carbs (g)', 'carbsGrams'], ['Protein (g)', 'proteinGrams'], ['Fat (g)', 'fatGrams']].map(([title, field]) =>
    ({ title, cell: (meal) => fixed(meal[field], 0), className: 'number' })),
], meals.slice(-MOST_ROWS));

export async function traceNodes(subject, selection) {
  const of = (route, query) => ({ path: path('subjects', subject.id, route), query });
  const quality = await json(of('quality', selection));
  // Readings with stray dates would stretch the axis over years, and the analyses leave them out too.
  const period = { from: quality.trace.first, to: instant(seconds(quality.trace.last) + 1) };
  const requests = [of('readings', { ...selection, ...period, limit: MOST_READINGS }), of('baseline', selection), of('meals', period), of('exclusions')];
  const [readings, baseline, meals, exclusions] = await Promise.all(requests.map((request) => json(request)));
  const zone = quality.provenance.parameters.timeZone;
  const end = readings.items.at(-1).time;
  const inView = element('div');
  const chart = traceChart({
    readings: readings.items,
    baseline: baseline.points.filter((point) => point.time <= end),
    zone,
    meals: meals.items,
    stretches: [...quality.findings.filter((finding) => SHADED.has(finding.code)).map((finding) => ({ ...finding, colour: 'rgb(251 198 47 / 35%)' })),
      ...exclusions.items.map((exclusion) => ({ ...exclusion, colour: 'rgb(86 99 114 / 30%)' }))],
  }, (from, to) => fill(inView, mealTable(meals.items.filter((meal) => seconds(meal.time) >= from && seconds(meal.time) <= to), zone)));
  const excluding = (finding) => exclude(subject, finding.sensor ?? selection.sensor, zone, seconds(finding.from), seconds(finding.to), words(finding.code));
  return [
    warnings([...quality.warnings, ...readings.next ? [{ message: `Only the readings up to ${time(end, zone)} are drawn. Choose a shorter period.` }] : []]),
    row(zoomButtons(chart), button('Exclude what is in view', () => exclude(subject, selection.sensor, zone, ...chart.range()), 'danger')),
    chart,
    element('p', { className: 'muted' }, 'Drag across the chart to zoom. Green is the target range, yellow a finding, grey an exclusion, and ▲ a meal. ',
      quality.warnings.some((warning) => warning.code === 'DAYS_IN_UTC') ? 'No time zone is known.' : `Times are in ${zone.replace(/^Z$/, 'UTC')}.`),
    details('Meals in view', inView),
    subheading('Quality'),
    ...findingTable(quality.findings, zone, chart, excluding),
    curlBox(() => [of('quality', selection), ...requests]),
  ];
}
