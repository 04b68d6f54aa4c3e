import { deviation, extent, mean } from 'd3-array';
import { groupColumnOf, INDICES, withDefaults } from '../../analyses/community/choices';
import { diversityOf } from '../../analyses/community/diversity';
import { count, quoted } from '../../model/phrases';
import { rowNoun, subsetSentence, type Community } from '../community/community';
import { figureCell, groupsOf } from '../community/tables';
import { drawAxis, drawAxisName, linearScale, roundDomain } from './axis';
import { Drawing, linePath, MARGIN } from './drawing';
import type { FigureWidth, PaperFigure } from './figure';
import { drawNotes } from './legend';
import { AXIS_NAME_WIDTH, drawNames, drawTurnedName, nameColumn, rowMiddle } from './name-column';
import { INK, SHADES } from './palette';
import { drawSymbols, groupColour, symbolPath } from './symbols';

const MOST_GROUPS = 24;
/** Few groups share the first height, and many have the second each. */
const [LEAST_HEIGHT, LEAST_ROW_HEIGHT] = [110, 26];
/** Steps of this share of the row spread any number of points evenly over it. */
const GOLDEN = 0.618034;

/** One measure of diversity: a row of points for each group, with its mean and standard deviation. */
export function diversityFigure(community: Community, figureWidth?: FigureWidth): PaperFigure {
  const { choices, matrix, featureNoun } = community;
  const { index } = withDefaults(choices);
  const column = groupColumnOf(choices);
  const noun = rowNoun(choices);
  const all = groupsOf(matrix.rows, community).map(([name, rows]) => {
    const measured = rows.map((row) => ({ name: row.name, value: diversityOf(row.values)[index] }));
    return { name, measured, values: measured.map(({ value }) => value).filter(Number.isFinite) };
  });
  const groups = all
    .slice(0, MOST_GROUPS)
    .map((group) => ({ ...group, centre: mean(group.values), sd: deviation(group.values) ?? 0 }));
  const drawing = new Drawing(figureWidth);
  const rowHeight = Math.max(LEAST_ROW_HEIGHT, LEAST_HEIGHT / Math.max(2, groups.length));
  const jitter = 0.27 * rowHeight;
  const names = nameColumn(
    groups.map(({ name, values }) => `${name} (${values.length})`),
    drawing.width * 0.3,
    rowHeight,
  );
  const left = AXIS_NAME_WIDTH + names.width + 4;
  const [top, bottom] = [MARGIN, MARGIN + names.height];
  const [least = 0, most = 1] = extent(
    groups.flatMap(({ values, centre = NaN, sd }) => [...values, centre - sd, centre + sd]),
  );
  const [domain, ticks] = roundDomain(
    most - least > 1e-9 ? [least, most] : [0, most || 1],
    figureWidth === 'one' ? 4 : 7,
  );
  const scale = linearScale(domain, left + 6, drawing.right - 8);

  drawing.shapes(
    ticks.map((tick) => linePath([scale(tick), top], [scale(tick), bottom])),
    { stroke: INK.grid },
  );
  drawNames(drawing, names, left - 4, top);
  if (column !== undefined) drawTurnedName(drawing, column, top, bottom);
  for (const [row, { name, values, centre, sd }] of groups.entries()) {
    const middle = top + rowMiddle(names, row);
    const symbols = values.map((value, at) =>
      symbolPath(row, scale(value), middle + jitter * (2 * ((0.2 + at * GOLDEN) % 1) - 1), 2.1),
    );
    drawSymbols(drawing, symbols, column === undefined ? SHADES[2].fill : groupColour(name, row));
    if (centre === undefined) continue;
    const mark = linePath(
      [scale(centre), middle - jitter - 2],
      [scale(centre), middle + jitter + 2],
    );
    drawing.shapes([mark, linePath([scale(centre - sd), middle], [scale(centre + sd), middle])], {
      stroke: INK.black,
      strokeWidth: 0.9,
    });
  }
  const y = drawAxis(
    drawing,
    bottom,
    [left, drawing.right],
    scale,
    index === 'richness' ? ticks.filter(Number.isInteger) : ticks,
  );
  const axisName = index === 'richness' ? `Richness (${featureNoun} per ${noun})` : INDICES[index];
  const undefinedCount = all
    .flatMap(({ measured }) => measured)
    .filter(({ value }) => Number.isNaN(value)).length;
  const notes = [
    `Lines: mean and standard deviation. In brackets: ${noun}s.`,
    subsetSentence(community.choices),
    undefinedCount > 0 &&
      `It is not defined for ${count(undefinedCount, noun)} with too few ${featureNoun}.`,
    all.length > MOST_GROUPS &&
      `Only the first ${MOST_GROUPS} of ${count(all.length, 'group')} are shown.`,
  ].filter((note) => typeof note === 'string');
  return drawing.finish(
    drawNotes(drawing, drawAxisName(drawing, axisName, [left, drawing.right], y + 2) + 4, notes),
    {
      caption: `${INDICES[index]} of the ${featureNoun} in each ${noun}${column === undefined ? '' : `, by ${quoted(column)}`}.`,
      rows: [
        ['sample', column ?? 'group', index],
        ...all.flatMap(({ name, measured }) =>
          measured.map((own) => [own.name, name, figureCell(own.value)]),
        ),
      ],
    },
  );
}
