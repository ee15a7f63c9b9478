import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect, it } from 'vitest';
import { chart } from '../../src/engine/reply/chart.ts';
import { drawChart } from '../../src/files/charts/draw.ts';
import { COLOURS } from '../../src/files/charts/style.ts';

const [BLUE, ORANGE, , , RED] = COLOURS;

/** How many pixels the picture has of each colour of the palette. */
async function areasOf(style, values) {
  const points = values.map((value, index) => ({ label: `Item ${index}`, value, figure: String(value) }));
  const image = await loadImage(await drawChart(chart(style, 'Title', points)));
  const ctx = createCanvas(image.width, image.height).getContext('2d');
  ctx.drawImage(image, 0, 0);
  const pixels = Buffer.from(ctx.getImageData(0, 0, image.width, image.height).data);
  const counts = new Map(COLOURS.map((colour) => [Number.parseInt(colour.slice(1), 16), 0]));
  for (let at = 0; at < pixels.length; at += 4) {
    const colour = pixels.readUIntBE(at, 3);
    if (counts.has(colour)) counts.set(colour, counts.get(colour) + 1);
  }
  return Object.fromEntries([...counts.values()].map((count, index) => [COLOURS[index], count]));
}

it('draws bars and slices in proportion', async () => {
  const bars = await areasOf('bar', [300, 0, -100]);
  expect(bars[BLUE] / bars[RED]).toBeCloseTo(3, 0);
  const pie = await areasOf('pie', [100, 0, 300]);
  expect(pie[BLUE] / pie[ORANGE]).toBeCloseTo(3, 0);
});

it.each(['bar', 'pie', 'line'])('draws a %s of one value, and of hundreds', async (style) => {
  expect((await areasOf(style, [0.3]))[BLUE]).toBeGreaterThan(50);
  expect(
    (
      await areasOf(
        style,
        Array.from({ length: 300 }, (_, index) => index),
      )
    )[BLUE],
  ).toBeGreaterThan(1_000);
});
