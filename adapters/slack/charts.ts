import { isDeepStrictEqual } from 'node:util';
import type { types } from '@slack/bolt';
import { type Chart, hasShape } from '../../src/engine/reply/chart.ts';
import { clip } from '../fit.ts';

const LIMITS = { title: 50, label: 20, slices: 12, points: 20 };

const IN_ITS_PLACE: types.ContextBlock = {
  type: 'context',
  elements: [{ type: 'plain_text', text: 'The chart comes as a picture, by direct message.', emoji: false }],
};

/** Undefined if Slack's own chart cannot hold it. */
export function nativeChart(chart: Chart): types.DataVisualizationBlock | undefined {
  const { style } = chart;
  const data = chart.points
    .filter(({ value }) => style !== 'pie' || value > 0)
    .map(({ label, value }) => ({ label: clip(label, LIMITS.label), value }));
  const categories = data.map(({ label }) => label);
  const fits = data.length <= LIMITS[style === 'pie' ? 'slices' : 'points'] && new Set(categories).size === data.length;
  if (!fits || !hasShape(chart)) return undefined;
  return {
    type: 'data_visualization',
    title: clip(chart.title, LIMITS.title),
    chart:
      style === 'pie'
        ? { type: style, segments: data }
        : { type: style, series: [{ name: clip(chart.title, LIMITS.label), data }], axis_config: { categories } },
  };
}

export const isChart = (block: types.KnownBlock): boolean => block.type === 'data_visualization';

/** Keeps track of which of a reply's charts Slack will not draw. */
export class ChartFallback {
  readonly #charts: readonly Chart[];
  readonly #refused: types.KnownBlock[] = [];

  constructor(charts: readonly Chart[]) {
    this.#charts = charts;
  }

  /** Those that do not fit, and those that have been refused so far. */
  get undrawn(): Chart[] {
    return this.#charts.filter((chart) => {
      const native = nativeChart(chart);
      return !native || this.#refused.some((block) => isDeepStrictEqual(block, native));
    });
  }

  /** The same message without its charts, which are now owed as pictures. Undefined if it had none. */
  without<Part extends { blocks: types.KnownBlock[] }>(part: Part): Part | undefined {
    if (!part.blocks.some(isChart)) return undefined;
    this.#refused.push(...part.blocks.filter(isChart));
    return { ...part, blocks: part.blocks.map((block) => (isChart(block) ? IN_ITS_PLACE : block)) };
  }
}
