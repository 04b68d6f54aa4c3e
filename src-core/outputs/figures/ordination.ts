import { extent, max } from 'd3-array';
import { polygonHull } from 'd3-polygon';
import {
  DISTANCES,
  distanceOf,
  factorsOf,
  groupColumnOf,
  ORDINATIONS,
} from '../../analyses/community/choices';
import { valueIn } from '../../analyses/community/matrix';
import type { Ordination } from '../../analyses/community/ordination';
import type { CommunityRow } from '../../model/community-matrix';
import { count, quoted } from '../../model/phrases';
import { rowNoun, subsetSentence, type Community } from '../community/community';
import { figureCell, groupsOf } from '../community/tables';
import { drawPlotFrame, type Domain } from './axis';
import { Drawing, linePath, MARGIN } from './drawing';
import type { FigureWidth, PaperFigure } from './figure';
import { drawLegend, drawNotes } from './legend';
import { INK, SHADES, TREATMENT_COLOUR_COUNT } from './palette';
import {
  drawSymbols,
  groupColour,
  SHAPE_COUNT,
  SYMBOL_RADIUS,
  symbolKey,
  symbolPath,
} from './symbols';

/** An ordination on paper, with the place of each sample on the sheet. */
export interface OrdinationFigure extends PaperFigure {
  readonly points: readonly (readonly [x: number, y: number])[];
}

/** More keys than this would be longer than the plot. */
const MOST_KEYS = 30;
/** From so many samples on, symbols are smaller. */
const CROWD = 150;
const AXIS_ROOM = 34;

/** The domains of the two axes, such that a unit is as long on both. */
function equalDomains({ axes }: Ordination, width: number, height: number): [Domain, Domain] {
  const extents = axes.slice(0, 2).map((axis) => extent(axis) as [number, number]);
  const lengths = [width, height];
  const perPoint = max(extents, ([least, most], at) => (most - least) / (lengths[at]! - 16))! || 1;
  const [across, up] = extents.map(([least, most], at): Domain => {
    const [middle, half] = [(least + most) / 2, (perPoint * lengths[at]!) / 2];
    return [middle - half, middle + half];
  });
  return [across!, up!];
}

/** The samples as points, coloured and shaped by info columns, with an outline around each colour's group. */
export function ordinationFigure(
  community: Community,
  ordination: Ordination,
  figureWidth?: FigureWidth,
): OrdinationFigure {
  const {
    compared: { rows },
    choices,
  } = community;
  const drawing = new Drawing(figureWidth);
  const method = ORDINATIONS[ordination.method];
  const axisName = (at: number): string =>
    `${method} ${at + 1}${ordination.method === 'pcoa' ? ` (${(100 * ordination.explained[at]!).toFixed(1)}%)` : ''}`;
  const [left, right] = [MARGIN + AXIS_ROOM, drawing.right];
  const height = (right - left) * (figureWidth === 'one' ? 0.9 : 0.62);
  const [across, up] = equalDomains(ordination, right - left, height);
  const frame = drawPlotFrame(
    drawing,
    { left, right, top: MARGIN + 3, bottom: MARGIN + 3 + height },
    { domain: across, name: axisName(0) },
    { domain: up, name: axisName(1) },
  );
  const points = rows.map((_, at): [number, number] => [
    frame.x(ordination.axes[0]![at]!),
    frame.y(ordination.axes[1]![at]!),
  ]);
  const pointOf = new Map(rows.map((row, at) => [row, points[at]!]));

  const colourBy = groupColumnOf(choices);
  const wanted = choices.shapeBy ?? factorsOf(choices.terms).find((column) => column !== colourBy);
  // The groups are those of all samples, so that each has one colour in every figure.
  const names = groupsOf(community.matrix.rows, community).map(([name]) => name);
  const groups = groupsOf(rows, community).map(([name, members]) => {
    const position = names.indexOf(name);
    return {
      name,
      members,
      position,
      colour: colourBy === undefined ? SHADES[2].fill : groupColour(name, position),
    };
  });
  const ofWanted =
    wanted === undefined || wanted === colourBy
      ? []
      : groupsOf(rows, { choices: { colourBy: wanted } });
  const shapes = ofWanted.length <= SHAPE_COUNT ? ofWanted : [];
  const shapeOf = new Map<CommunityRow, number>(
    shapes.flatMap(([, members], shape) => members.map((row) => [row, shape])),
  );

  for (const { members, colour } of colourBy === undefined ? [] : groups) {
    const own = members.map((row) => pointOf.get(row)!);
    const outline = polygonHull(own) ?? own;
    if (outline.length > 1)
      drawing.shapes(`${linePath(...outline)}z`, {
        fill: colour,
        fillOpacity: 0.2,
        stroke: colour,
        strokeWidth: 0.9,
      });
  }
  const radius = rows.length < CROWD ? SYMBOL_RADIUS : 1.7;
  for (const { members, colour, position } of groups)
    drawSymbols(
      drawing,
      members.map((row) => symbolPath(shapeOf.get(row) ?? position, ...pointOf.get(row)!, radius)),
      colour,
    );

  let y = frame.bottom + 5;
  if (colourBy !== undefined && groups.length <= MOST_KEYS) {
    const keys = groups.map(({ name, members, colour, position }) =>
      symbolKey(drawing, `${name} (${members.length})`, shapes.length > 0 ? 0 : position, colour),
    );
    y = drawLegend(drawing, y, keys, colourBy);
  }
  y = drawLegend(
    drawing,
    y,
    shapes.map(([name], shape) => symbolKey(drawing, name, shape, INK.band)),
    wanted,
  );
  const distance = DISTANCES[distanceOf(choices)];
  const samples = count(rows.length, rowNoun(choices));
  const hidden = rows.length - new Set(points.map((point) => point.map(Math.round).join())).size;
  const notes = [
    `${distance} distance, ${samples}.`,
    subsetSentence(choices),
    ordination.method === 'nmds' && `Stress ${ordination.stress.toFixed(3)}.`,
    hidden > 0 &&
      rows.length < CROWD &&
      `${count(hidden, 'point lies', 'points lie')} under another.`,
    groups.length > TREATMENT_COLOUR_COUNT && `Colours repeat among the ${groups.length} groups.`,
    shapes.length < ofWanted.length &&
      `${quoted(wanted!)} has too many values to be shown by shape.`,
  ].filter((note) => typeof note === 'string');
  const columns = [colourBy, shapes.length > 0 ? wanted : undefined].filter(
    (column) => column !== undefined,
  );
  const figure = drawing.finish(drawNotes(drawing, y, notes), {
    caption: `${method} of ${samples} by ${distance} distance between their ${community.featureNoun}.${colourBy === undefined ? '' : ` Outlines enclose each ${quoted(colourBy)}.`}`,
    rows: [
      ['sample', 'axis1', 'axis2', ...columns],
      ...rows.map((row, at) => [
        row.name,
        ...ordination.axes.slice(0, 2).map((axis) => figureCell(axis[at])),
        ...columns.map((column) => valueIn(row, column)),
      ]),
    ],
  });
  return { ...figure, points };
}
