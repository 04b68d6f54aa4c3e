import * as Plot from '@observablehq/plot';
import { colourAt } from './colours';
import type { Figure } from './profile-figure';

const MOST_BARS = 300;

/** How many rows each unit or group is present in, the most frequent first. */
export function rankFigure(
  names: readonly string[],
  frequency: Uint32Array,
  rowsAre: string,
  width: number,
  height: number,
): Figure {
  const found = names
    .map((name, at) => ({ name, rows: frequency[at]! }))
    .filter(({ rows }) => rows > 0)
    .sort((a, b) => b.rows - a.rows)
    .map((item, at) => ({ ...item, rank: at + 1 }));
  const whole = (value: number): string =>
    Number.isInteger(value) && value > 0 ? String(value) : '';
  return Plot.plot({
    width,
    height,
    marginTop: 22,
    marginBottom: 34,
    style: { fontSize: '11px', background: 'none' },
    x: {
      label: 'Rank',
      labelAnchor: 'center',
      labelArrow: 'none',
      domain: [0.5, Math.max(10, found.length) + 0.5],
      tickFormat: whole,
      tickSize: 0,
      tickPadding: 5,
    },
    y: {
      label: `${rowsAre} in which it is present`,
      labelArrow: 'none',
      grid: true,
      domain: [0, Math.max(1, found[0]?.rows ?? 0)],
      nice: true,
      tickFormat: (rows: number) => whole(rows) || (rows === 0 ? '0' : ''),
      tickSize: 0,
    },
    marks: [
      found.length > MOST_BARS
        ? Plot.areaY(found, { x: 'rank', y: 'rows', curve: 'step', fill: colourAt(0) })
        : Plot.rectY(found, {
            x1: (_, at: number) => at + 0.6,
            x2: (_, at: number) => at + 1.4,
            y: 'rows',
            fill: colourAt(0),
            title: ({ name, rows }: (typeof found)[number]) => `${name}: ${rows}`,
          }),
      Plot.ruleY([0]),
    ],
  });
}
