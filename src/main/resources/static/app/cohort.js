// A cohort as a table of metrics, which the service sorts and filters.
import { call, curlBox, json, path, save, withQuery } from './api.js';
import { button, confirmed, count, details, element, fixed, glucose, heading, link, name, pagedTable, paragraph, percent, row, subheading, time, unit, words } from './dom.js';
import { input, liveForm, select, values } from './forms.js';
import { studyList } from './lists.js';
import { panel } from './panel.js';
import { isBeingTyped, periodFields } from './period.js';
import { go, href, remember } from './routes.js';

const PAGE = 50;
const REASONS = { lows: 'Lows', falling: 'Falling', littleWear: 'Little wear', doubtfulData: 'Doubtful data' };
const FILTERS = [['', 'Everyone'], ['LOWS,FALLING,LITTLE_WEAR,DOUBTFUL_DATA', 'Any attention'], ['LOWS', 'Lows'], ['FALLING', 'Falling'],
  ['LITTLE_WEAR', 'Little wear'], ['DOUBTFUL_DATA', 'Doubtful data']];
const KEY = 'Lows: 4 % of the time below range, or 1 % very low. Falling: time in range is clearly down by 5 points or more. Little wear: the sensor was'
  + ' active under 70 % of the time. Doubtful data: a warning about the readings, which the subject’s report explains. The change is against the period'
  + ' before, or without a start date between the last two fortnights. One in brackets may be variation from day to day.';

function badges(member) {
  const title = member.warnings.map((warning) => words(warning.code)).join(', ');
  if (!member.sufficiency) return element('span', { className: 'badge', title: member.absent[0].reason }, 'No usable readings');
  return Object.entries(REASONS).filter(([reason]) => member.attention[reason])
    .map(([reason, text]) => element('span', { className: `badge ${reason}`, title: reason === 'doubtfulData' ? title : '' }, text));
}

function change({ inRangeChange: found }) {
  const text = found && `${found.points >= 0.05 ? '+' : ''}${fixed(found.points)}`;
  return found && found.interval.low < 0 && found.interval.high > 0 ? `(${text})` : text;
}

/** Each is its title, what it sorts by at first, and its cell. */
function columns(period) {
  const [veryLow, low, high] = unit() === 'mg/dL' ? [54, 70, 180] : ['3.0', '3.9', '10.0'];
  return [
    ['Subject', 'subject', (member) => link(href(['subjects', member.subject], period), name(member.subject))],
    ['Attention', '-attention', badges],
    ['Days', 'sufficiency.days', (member) => member.sufficiency?.days],
    ['Wear %', 'sufficiency.activePercent', (member) => fixed(member.sufficiency?.activePercent, 0)],
    [`Mean ${unit()}`, '-glucose.mean', (member) => glucose(member.glucose?.mean)],
    ['GMI %', '-glucose.gmi', (member) => fixed(member.glucose?.gmi)],
    ['CV %', '-glucose.cv', (member) => fixed(member.glucose?.cv)],
    [`% below ${veryLow}`, '-ranges.below54', (member) => percent(member.ranges?.below54)],
    [`% below ${low}`, '-ranges.below70', (member) => percent(member.ranges?.below70)],
    ['% in range', 'ranges.inRange', (member) => percent(member.ranges?.inRange)],
    ['Change', 'inRangeChange.points', change],
    [`% above ${high}`, '-ranges.above180', (member) => percent(member.ranges?.above180)],
    ['Last reading', null, (member) => member.lastReading?.slice(0, 10)],
  ];
}

function sortable(all, sort, sortBy) {
  const reversed = sort.startsWith('-') ? sort.slice(1) : `-${sort}`;
  return all.map(([text, order, cell], index) => {
    const active = order === sort || order === reversed;
    return {
      title: order ? button(text, () => sortBy(active ? reversed : order)) : text,
      header: { ariaSort: active ? (sort.startsWith('-') ? 'descending' : 'ascending') : null },
      className: index < 2 ? '' : 'number',
      cell,
    };
  });
}

async function deleteCohort(id) {
  if (await confirmed(`Delete the cohort ${id}?`, 'Its subjects, their readings and its studies stay.', 'Delete it')) {
    await call({ path: path('cohorts', id), method: 'DELETE' });
    go(['cohorts']);
  }
}

export async function cohortView(id, query) {
  const studies = { path: 'studies', query: { cohort: id } };
  const { description, subjects } = await json({ path: path('cohorts', id) });
  let sort = query.sort ?? '-attention';
  const members = panel();
  const form = liveForm(() => show(), row(periodFields(query, time(Date.now()).slice(0, 10), true),
    select('Show', 'attention', FILTERS, { value: query.attention }), input('Id contains', 'search', { type: 'search', value: query.search ?? '' })));
  const request = () => ({ path: path('cohorts', id, 'metrics'), query: { ...values(form), sort, unit: unit() } });
  const asCurl = curlBox(() => [withQuery(request(), { limit: PAGE }), studies]);

  async function show(sortBy) {
    const { from, to } = values(form);
    if (isBeingTyped({ from, to })) return;
    sort = sortBy ?? sort;
    remember({ ...values(form), sort });
    asCurl.refresh();
    const paged = withQuery(request(), { limit: PAGE });
    const shown = await members.show(async () => {
      const first = await json(paged);
      return [paragraph(`${first.total.toLocaleString('en')} of ${count(subjects.length, 'subject')}.`),
        ...pagedTable('Members', sortable(columns({ from, to }), sort, show), first, (cursor) => json(withQuery(paged, { cursor })), 'Nobody matches.')];
    }, 'Working… The first look at a large cohort computes every member.');
    if (shown && sortBy) members.querySelector('[aria-sort] button')?.focus();
  }

  const studyRows = await studyList(studies);
  // Only once the view is on the screen, or the address might be another view's by now.
  setTimeout(() => form.isConnected && show());
  return [
    heading('Cohort ', name(id)),
    description && paragraph(description),
    row(link(href(['cohorts', id, 'study']), 'Start a study', 'button primary'), link(href(['cohorts', id, 'import']), 'Import files', 'button'),
      button('Download CSV', () => save(withQuery(request(), { format: 'csv' }), 'metrics.csv')),
      button('Export', () => save({ path: path('cohorts', id, 'export') }, 'glucoscope-export.zip')),
      button('Delete cohort', () => deleteCohort(id), 'danger')),
    form,
    members,
    details('What the columns mean', paragraph(KEY)),
    subheading('Studies'),
    ...studyRows,
    asCurl,
  ];
}
