import { max } from 'd3-array';
import { accumulation } from '../../analyses/community/accumulation';
import { groupColumnOf } from '../../analyses/community/choices';
import { capitalised, count, quoted } from '../../model/phrases';
import { rowNoun, subsetSentence, type Community } from '../community/community';
import { accumulationRows, groupsOf } from '../community/tables';
import { drawPlotFrame } from './axis';
import { Drawing, linePath, MARGIN } from './drawing';
import type { FigureWidth, PaperFigure } from './figure';
import { drawLegend, drawNotes } from './legend';
import { SHADES } from './palette';
import { drawSymbols, groupColour, symbolKey, symbolPath } from './symbols';

const MOST_GROUPS = 12;
/** A curve has about so many symbols at most. */
const MOST_SYMBOLS = 20;
const AXIS_ROOM = 34;

/** How the richness of each group grows with the samples taken. */
export function accumulationFigure(community: Community, figureWidth?: FigureWidth): PaperFigure {
  const { choices, matrix, featureNoun } = community;
  const column = groupColumnOf(choices);
  const noun = rowNoun(choices);
  const groups = groupsOf(matrix.rows, community);
  const curves = groups.slice(0, MOST_GROUPS).map(([name, rows], at) => ({
    name,
    colour: column === undefined ? SHADES[2].fill : groupColour(name, at),
    points: accumulation(rows.map(({ values }) => values)),
  }));
  const all = curves.flatMap(({ points }) => points);
  const most = max(all, ({ samples }) => samples) ?? 1;
  const drawing = new Drawing(figureWidth);
  const [left, right] = [MARGIN + AXIS_ROOM, drawing.right];
  const { x, y, bottom } = drawPlotFrame(
    drawing,
    {
      left,
      right,
      top: MARGIN + 3,
      bottom: MARGIN + 3 + (right - left) * (figureWidth === 'one' ? 0.75 : 0.45),
    },
    { domain: [0, most * 1.04], name: `${capitalised(noun)}s taken`, isCount: true },
    {
      domain: [0, (max(all, ({ richness, sd }) => richness + sd) || 1) * 1.06],
      name: `${capitalised(featureNoun)} found`,
      isCount: true,
    },
  );
  for (const { points, colour } of curves) {
    const edge = (side: number): [number, number][] =>
      points.map(({ samples, richness, sd }) => [x(samples), y(Math.max(0, richness + side * sd))]);
    drawing.shapes(`${linePath(...edge(1), ...edge(-1).reverse())}z`, {
      fill: colour,
      fillOpacity: 0.22,
    });
    drawing.shapes(linePath(...edge(0)), { stroke: colour, strokeWidth: 1.3 });
  }
  for (const [shape, { points, colour }] of curves.entries()) {
    const marked = points.filter(
      ({ samples }) => (points.length - samples) % Math.ceil(most / MOST_SYMBOLS) === 0,
    );
    drawSymbols(
      drawing,
      marked.map(({ samples, richness }) => symbolPath(shape, x(samples), y(richness), 2.1)),
      colour,
    );
  }
  const keys =
    column === undefined
      ? []
      : curves.map(({ name, colour }, shape) => symbolKey(drawing, name, shape, colour));
  const notes = [
    'Bands: one standard deviation on each side.',
    subsetSentence(community.choices),
    groups.length > MOST_GROUPS &&
      `Only the first ${MOST_GROUPS} of ${count(groups.length, 'group')} are shown.`,
  ].filter((note) => typeof note === 'string');
  return drawing.finish(drawNotes(drawing, drawLegend(drawing, bottom + 5, keys, column), notes), {
    caption: `The mean number of ${featureNoun} in so many ${noun}s, over all ways to choose them${column === undefined ? '' : `, by ${quoted(column)}`}.`,
    rows: [...accumulationRows(community)],
  });
}
