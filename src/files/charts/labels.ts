import type { Chart } from '../../engine/reply/chart.ts';

const IN_FONT = /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Armenian}\p{sc=Georgian}\u0020-\u036f\u2000-\u22ff]*$/u;
const FULL_WIDTH = /[\uff00-\uffef]/;

/** The bundled font lacks Chinese, Japanese, Korean, Thai and the Indic scripts, among others. */
export const isDrawable = (text: string): boolean => IN_FONT.test(text) && !FULL_WIDTH.test(text);

/** A label that cannot be drawn stands in the picture as its number, and has that number in the figures. */
export const standInFor = ({ points }: Chart, index: number): string | undefined =>
  isDrawable(points[index]?.label ?? '') ? undefined : `#${index + 1}`;
