import type { ArcElement, ChartConfiguration, Plugin } from 'chart.js';
import { type Chart, figuresOf, type Point } from '../../engine/reply/chart.ts';
import { abridge } from '../../values/words.ts';
import { COLOURS, DARK_COLOURS, font, INK, PAPER } from './style.ts';

export const HEIGHT_OF_PIE = 440;
const KEY = { width: 380, row: 44, swatch: 26 };
const LONGEST_LABEL = 32;
/** In radians. A thinner slice has no room for its letter. */
const THINNEST_LETTERED = 0.14;

/** The largest first. What the colours do not reach is one last slice. */
function slicesOf({ points }: Chart): Point[] {
  const slices = points.filter(({ value }) => value > 0).sort((one, other) => other.value - one.value);
  if (slices.length <= COLOURS.length) return slices;
  const rest = slices.splice(COLOURS.length - 1);
  const value = rest.reduce((sum, slice) => sum + slice.value, 0);
  return [...slices, { label: 'All the rest', value, figure: `${rest.length} more` }];
}

/** A letter ties each slice to its line in the key, so that nothing rests on colour. */
function writeKey(pie: Chart): Plugin {
  const figures = figuresOf(pie);
  return {
    id: 'key',
    afterDatasetsDraw(drawing) {
      const { ctx, chartArea, width } = drawing;
      const write = (text: string, x: number, y: number, style: object): void => {
        Object.assign(ctx, { fillStyle: INK, font: font(15), textAlign: 'left', textBaseline: 'middle' }, style);
        ctx.fillText(text, x, y, KEY.width - 70);
      };
      const left = width - KEY.width + 16;
      const top = (chartArea.top + chartArea.bottom - KEY.row * (pie.points.length - 1)) / 2;
      ctx.save();
      for (const [index, arc] of (drawing.getDatasetMeta(0).data as ArcElement[]).entries()) {
        const [colour, letter, y] = [COLOURS[index] as string, String.fromCharCode(65 + index), top + index * KEY.row];
        const onColour = { textAlign: 'center', fillStyle: DARK_COLOURS.includes(colour) ? PAPER : INK };
        ctx.fillStyle = colour;
        ctx.fillRect(left, y - KEY.swatch / 2, KEY.swatch, KEY.swatch);
        write(letter, left + KEY.swatch / 2, y, onColour);
        write(abridge(pie.points[index]?.label ?? '', LONGEST_LABEL), left + 38, y - 9, {});
        write(figures[index] ?? '', left + 38, y + 9, { font: font(13) });
        if (arc.circumference < THINNEST_LETTERED) continue;
        const [angle, reach] = [(arc.startAngle + arc.endAngle) / 2, arc.outerRadius * 0.75];
        write(letter, arc.x + Math.cos(angle) * reach, arc.y + Math.sin(angle) * reach, onColour);
      }
      ctx.restore();
    },
  };
}

export function pieChart(chart: Chart): ChartConfiguration {
  const points = slicesOf(chart);
  const borderWidth = points.length > 1 ? 2 : 0;
  return {
    type: 'pie',
    data: {
      datasets: [
        { data: points.map(({ value }) => value), backgroundColor: [...COLOURS], borderColor: PAPER, borderWidth },
      ],
    },
    options: { layout: { padding: { left: 20, top: 8, bottom: 24, right: KEY.width } } },
    plugins: [writeKey({ ...chart, points })],
  };
}
