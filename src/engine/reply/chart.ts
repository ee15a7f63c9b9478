export interface Point {
  label: string;
  /** Only sizes the drawing. */
  value: number;
  /** The exact value, as it is read: `€1,234.50`. */
  figure: string;
}

/** One series. Every adapter gives its figures as text; only in a reply is it drawn too. */
export interface Chart {
  type: 'chart';
  style: 'bar' | 'pie' | 'line';
  title: string;
  points: Point[];
}

/** A pie cannot show a negative share, so one that has any becomes bars. */
export const chart = (style: Chart['style'], title: string, points: readonly Point[]): Chart => ({
  type: 'chart',
  style: style === 'pie' && points.some(({ value }) => value < 0) ? 'bar' : style,
  title,
  points: [...points],
});

export const hasShape = ({ points }: Chart): boolean => points.some(({ value }) => value !== 0);

/** Each point's figure. In a pie its share follows. */
export function figuresOf({ style, points }: Chart): string[] {
  const whole = points.reduce((sum, { value }) => sum + value, 0);
  return points.map(({ value, figure }) => {
    if (style !== 'pie' || whole === 0) return figure;
    const share = Math.round((100 * value) / whole);
    return `${figure} (${share === 0 && value > 0 ? '<1' : share}%)`;
  });
}
