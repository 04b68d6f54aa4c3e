import {
  DEFAULT_GROUPING,
  unitLabel,
  type ReferenceSet,
  type ReferenceUnit,
} from '@core/model/reference-set';
import type { Dendrogram } from '@core/reference/grouping/dendrogram';
import type { Groups } from '@core/reference/grouping/groups';
import * as Plot from '@observablehq/plot';
import { range } from 'd3-array';
import { colourAt } from './colours';
import type { Figure } from './profile-figure';

const ROW = 19;
const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'cross', 'wye', 'star'] as const;

/** A dendrogram with its cut, the units' names and groups, and their profiles beside them. */
export function groupFigure(
  set: ReferenceSet,
  groups: Groups,
  { order, joins }: Dendrogram,
  marked: string | undefined,
  width: number,
): Figure {
  const { cut } = set.grouping ?? DEFAULT_GROUPING;
  const [treeEnd, namesEnd] = [width * 0.22, width * 0.56];
  // On a linear scale the joins near the cut, which matter, would vanish beside those at 500 bp.
  const highest = Math.max(cut * 2, 10, ...joins.map(({ height }) => height));
  const treeX = (height: number): number =>
    treeEnd - ((treeEnd - 8) * Math.log1p(height)) / Math.log1p(highest);
  const largest =
    Math.ceil(
      order.reduce((most, unit) => Math.max(most, ...set.units[unit]!.fragments.flat()), 100) / 100,
    ) * 100;
  const sizeX = (size: number): number => namesEnd + ((width - 20 - namesEnd) * size) / largest;
  const rows = order.map((at, row) => ({ ...set.units[at]!, row, group: groups.group[at]! + 1 }));
  const lines = joins.flatMap(({ height, branches }) => [
    { x1: treeX(height), x2: treeX(height), y1: branches[0]!.row, y2: branches[1]!.row, height },
    ...branches.map((branch) => ({
      x1: treeX(height),
      x2: treeX(branch.height),
      y1: branch.row,
      y2: branch.row,
      height,
    })),
  ]);
  const dots = rows.flatMap(({ fragments, row }) =>
    fragments.flatMap((sizes, at) =>
      sizes.map((size) => ({
        x: sizeX(size),
        row,
        at,
        title: `${set.valueSets[at]!.name}: ${size}`,
      })),
    ),
  );
  const keys = set.valueSets.map(({ name }, at) => ({
    name,
    at,
    x: namesEnd + (at % 3) * ((width - namesEnd) / 3),
    row: -2.6 - Math.ceil(set.valueSets.length / 3) + 1 + Math.floor(at / 3),
  }));
  const ticks = [
    ...[0, 10, 100]
      .filter((height) => height <= highest)
      .map((height) => ({ x: treeX(height), text: String(height) })),
    ...range(5).map((at) => ({
      x: sizeX((largest * at) / 4),
      text: `${(largest * at) / 4}${at === 4 ? ' bp' : ''}`,
    })),
  ];
  const top = (keys[0]?.row ?? -2.6) - 0.7;
  const symbol = {
    x: 'x',
    y: 'row',
    r: 3.2,
    fill: ({ at }: { at: number }) => colourAt(at),
    symbol: ({ at }: { at: number }) => SYMBOLS[at % SYMBOLS.length],
  };
  return Plot.plot({
    width,
    height: (rows.length - top) * ROW,
    margin: 0,
    style: { fontSize: '11px', background: 'none' },
    x: { type: 'identity', axis: null },
    y: { domain: [rows.length, top], axis: null },
    color: { type: 'identity' },
    marks: [
      Plot.ruleY(
        rows.filter(({ id }) => id === marked),
        {
          y: 'row',
          x1: treeEnd,
          x2: width,
          strokeWidth: ROW,
          stroke: colourAt(0),
          strokeOpacity: 0.18,
        },
      ),
      Plot.ruleY(rows, { y: 'row', x1: namesEnd, x2: sizeX(largest), strokeOpacity: 0.12 }),
      Plot.link(lines, {
        x1: 'x1',
        x2: 'x2',
        y1: 'y1',
        y2: 'y2',
        strokeWidth: ({ height }: { height: number }) => (height <= cut ? 2 : 0.7),
      }),
      Plot.ruleX([treeX(cut)], {
        y1: -0.7,
        y2: rows.length - 0.5,
        stroke: colourAt(4),
        strokeDasharray: '3 3',
      }),
      Plot.text([`cut ${cut}`], { x: treeX(cut), y: -1.9, fill: 'currentColor' }),
      Plot.text(ticks, { x: 'x', y: -1.1, text: 'text', fillOpacity: 0.75 }),
      Plot.text(['Group'], { x: treeEnd + 30, y: -1.1, fontWeight: 600 }),
      Plot.text(rows, { x: treeEnd + 30, y: 'row', text: 'group', fontWeight: 600 }),
      Plot.text(rows, {
        x: treeEnd + 54,
        y: 'row',
        text: (unit: ReferenceUnit) => `${unitLabel(unit)} · ${unit.id}`,
        textAnchor: 'start',
        lineWidth: (namesEnd - treeEnd - 70) / 12.5,
        textOverflow: 'ellipsis-middle',
      }),
      Plot.dot(dots, { ...symbol, title: 'title' }),
      Plot.dot(keys, symbol),
      Plot.text(keys, {
        x: 'x',
        y: 'row',
        dx: 8,
        text: 'name',
        textAnchor: 'start',
        lineWidth: 11,
        textOverflow: 'ellipsis',
      }),
    ],
  });
}
