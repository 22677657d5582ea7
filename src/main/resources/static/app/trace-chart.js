// The chart of a trace, with its baseline, meals and marked stretches. Times are epoch seconds.
import uPlot from '../webjars/uplot/dist/uPlot.esm.js';
import { element, glucose, time, unit } from './dom.js';

const GAP_SECONDS = 45 * 60;
const SHORTEST_SECONDS = 1800;
const HEIGHT = 340;
const COLOURS = ['#2f6db5', '#6b4fa0', '#566372', '#00797b'];

export const seconds = (instant) => Date.parse(instant) / 1000;

/** With a null in each gap, so that nothing is drawn across one. */
function series(points) {
  const times = [];
  const levels = [];
  for (const point of points) {
    const at = seconds(point.time);
    if (at - times.at(-1) > GAP_SECONDS) {
      times.push(times.at(-1) + 1);
      levels.push(null);
    }
    times.push(at);
    levels.push(point.value);
  }
  return [times, levels];
}

function drawBehind(plot, { meals, stretches }) {
  const { ctx, bbox } = plot;
  const x = (instant) => plot.valToPos(seconds(instant), 'x', true);
  const [low, high] = (unit() === 'mg/dL' ? [70, 180] : [3.9, 10]).map((level) => plot.valToPos(level, 'y', true));
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  ctx.fillStyle = '#e9f5ec';
  ctx.fillRect(bbox.left, high, bbox.width, low - high);
  for (const { from, to, colour } of stretches) {
    ctx.fillStyle = colour;
    ctx.fillRect(x(from), bbox.top, Math.max(2, x(to) - x(from)), bbox.height);
  }
  ctx.fillStyle = '#1d2733';
  ctx.font = `${11 * devicePixelRatio}px sans-serif`;
  ctx.textAlign = 'center';
  ctx.textBaseline = 'bottom';
  const labelled = bbox.width / devicePixelRatio / (plot.scales.x.max - plot.scales.x.min) * 3600 > 7;
  for (const meal of meals) {
    ctx.fillText('▲', x(meal.time), bbox.top + bbox.height);
    if (labelled && meal.carbsGrams != null) ctx.fillText(`${Math.round(meal.carbsGrams)} g`, x(meal.time), bbox.top + bbox.height - 13 * devicePixelRatio);
  }
  ctx.restore();
}

/** Gives a node with `range()` and `zoom(from, to)`. `onZoom` gets each new range. */
export function traceChart({ readings, baseline, zone, ...marks }, onZoom) {
  const sensors = [...Map.groupBy(readings, (reading) => reading.sensor)];
  const data = uPlot.join([...sensors.map(([, own]) => series(own)), series(baseline)]);
  const [first, last] = [data[0][0], Math.max(data[0].at(-1), data[0][0] + SHORTEST_SECONDS)];
  const line = (label, stroke, width) => ({ label, stroke, width, points: { size: 4 }, value: (plot, level) => glucose(level) ?? '–' });
  const node = element('div', { className: 'trace', role: 'group', ariaLabel: 'Chart of glucose over time' });
  const plot = new uPlot({
    width: 300,
    height: HEIGHT,
    tzDate: (at) => new Date(time(1000 * at, zone).replace(' ', 'T')),
    scales: { x: { min: first, max: last }, y: { range: (self, least, most) => [0, Math.max(1.05 * most, unit() === 'mg/dL' ? 200 : 11)] } },
    axes: [
      { space: 90, values: (self, ticks, axis, space, step) => ticks.map((at) => time(1000 * at, zone).split(' ').slice(0, step < 86400 ? 2 : 1).reverse().join('\n')) },
      { label: `Glucose (${unit()})`, size: 40, labelSize: 20 },
    ],
    series: [
      { label: 'Time', value: (self, at) => at == null ? '–' : time(1000 * at, zone) },
      ...sensors.map(([sensor], i) => line(sensor, COLOURS[i % COLOURS.length], 1.2)),
      line('Baseline', '#c2500a', 2.4),
    ],
    hooks: { drawClear: [(self) => drawBehind(self, marks)], setScale: [(self, axis) => axis === 'x' && onZoom(...node.range())] },
  }, data, node);
  node.range = () => [plot.scales.x.min, plot.scales.x.max];
  node.zoom = (from = first, to = last) => {
    const span = Math.min(last - first, Math.max(SHORTEST_SECONDS, to - from));
    const min = Math.max(first, Math.min(last - span, (from + to - span) / 2));
    plot.setScale('x', { min, max: min + span });
  };
  new ResizeObserver((entries, observer) => {
    if (node.isConnected) return plot.setSize({ width: node.clientWidth, height: HEIGHT });
    observer.disconnect();
    return plot.destroy();
  }).observe(node);
  return node;
}
