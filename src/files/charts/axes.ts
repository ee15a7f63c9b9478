import type { ChartConfiguration, Plugin } from 'chart.js';
import type { Chart } from '../../engine/reply/chart.ts';
import { abridge } from '../../values/words.ts';
import { COLOURS, colourOf, font, GRID, INK, PAPER } from './style.ts';

/** Past this many, points get no figure of their own in the picture, and only some get a label. */
const MOST_ROWS = 30;
const MOST_COLUMNS = 6;
const LONGEST_LABEL = { row: 28, column: 12 };
const FIGURE_SIZE = 14;

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

/** A few short labels stand under columns. Others read better beside rows. */
const isInRows = ({ style, points }: Chart): boolean =>
  style === 'bar' &&
  points.length <= MOST_ROWS &&
  (points.length > MOST_COLUMNS ||
    points.some(({ label, figure }) => Math.max(label.length, figure.length) > LONGEST_LABEL.column));

export const heightOfAxes = (chart: Chart): number => (isInRows(chart) ? 110 + 32 * chart.points.length : 420);

/** Writes each figure at the end of its bar, or where there are too many, the last figure of a line. */
function writeFigures(chart: Chart): Plugin {
  const { points, style } = chart;
  const inRows = isInRows(chart);
  const isWritten = (index: number): boolean =>
    inRows || points.length <= MOST_COLUMNS || (style === 'line' && index === points.length - 1);
  return {
    id: 'figures',
    afterDatasetsDraw(drawing) {
      const { ctx, scales } = drawing;
      ctx.save();
      Object.assign(ctx, { font: font(FIGURE_SIZE), fillStyle: INK, textBaseline: 'middle' });
      Object.assign(ctx, { strokeStyle: PAPER, lineWidth: 6, lineJoin: 'round' });
      ctx.textAlign = inRows ? 'left' : 'center';
      for (const [index, { x, y }] of drawing.getDatasetMeta(0).data.entries()) {
        const { figure = '', value = 0 } = points[index] ?? {};
        if (!isWritten(index)) continue;
        const left = inRows ? Math.max(x, scales.x?.getPixelForValue(0) ?? x) + 8 : x;
        const top = inRows ? y : y + (value < 0 ? 16 : -16);
        // The outline keeps grid lines from running through the digits.
        ctx.strokeText(figure, left, top);
        ctx.fillText(figure, left, top);
      }
      ctx.restore();
    },
  };
}

/** Bars or a line, always from zero, so that lengths can be compared. */
export function axesChart(chart: Chart): ChartConfiguration {
  const { points, style } = chart;
  const inRows = isInRows(chart);
  const values = points.map(({ value }) => value);
  const widestFigure = points.reduce((widest, { figure }) => Math.max(widest, figure.length * FIGURE_SIZE * 0.66), 0);
  const labelAxis = {
    grid: { display: false },
    border: { display: false },
    ticks: { autoSkip: !inRows, maxRotation: 0, autoSkipPadding: 16 },
  };
  const valueAxis = {
    beginAtZero: true,
    grace: inRows ? 0 : '16%',
    grid: { color: ({ tick }: { tick?: { value: number } }) => (tick?.value === 0 ? INK : GRID) },
    border: { display: false },
    ticks: {
      maxTicksLimit: 7,
      precision: values.every(Number.isInteger) ? 0 : undefined,
      callback: (value: string | number) => compact.format(Number(value)),
    },
  };
  const dataset =
    style === 'line'
      ? { borderColor: COLOURS[0], backgroundColor: COLOURS[0], pointRadius: points.length > MOST_ROWS ? 0 : 4 }
      : { backgroundColor: values.map(colourOf), maxBarThickness: 72 };
  return {
    type: style,
    data: {
      labels: points.map(({ label }) => abridge(label, LONGEST_LABEL[inRows ? 'row' : 'column'])),
      datasets: [{ ...dataset, data: values }],
    },
    options: {
      indexAxis: inRows ? 'y' : 'x',
      layout: { padding: { left: 20, top: 8, bottom: 16, right: 20 + widestFigure * (inRows ? 1 : 0.25) } },
      scales: inRows ? { x: valueAxis, y: labelAxis } : { x: { ...labelAxis, offset: true }, y: valueAxis },
    },
    plugins: [writeFigures(chart)],
  };
}
