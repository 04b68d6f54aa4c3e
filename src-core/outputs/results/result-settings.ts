import { decisionRows } from '../../analyses/decisions';
import type { Sheets } from '../../formats/tables/write-workbook';
import type { Comparison } from '../../matching/comparison';
import { errorLimitOf, ruleOf, settingsInUse } from '../../matching/match-settings';
import { withHyphens } from '../../matching/rule-options';
import { describeProblem } from '../../model/problem';
import { DEFAULT_GROUPING } from '../../model/reference-set';
import type { Cell, Rows } from '../../model/table';
import {
  presenceMatrix,
  presenceRows,
  presenceTotals,
  richnessRows,
  type PresenceOptions,
} from './presence';
import { formatTime } from './result-text';

/** Everything that decided a result, by the names of the command line's flags. */
export function resultSettings(
  comparison: Comparison,
  { groups, by, naAsZero }: PresenceOptions,
): Record<string, Cell | boolean> {
  const { settings, set } = comparison;
  return {
    ...({ ...settingsInUse(settings), ...ruleOf(settings).settledOptions?.(comparison) } as Record<
      string,
      Cell
    >),
    ...(errorLimitOf(settings) === undefined && { bounds: set.defaultBounds }),
    ...(groups && { grouped: true, ...(set.grouping ?? DEFAULT_GROUPING) }),
    ...(by !== undefined && { by }),
    ...(naAsZero && { naAsZero }),
  };
}

/** The settings, the inputs and the problems of a result, for a sheet of their own. */
export function* settingsRows(comparison: Comparison, options: PresenceOptions): Rows {
  yield ['setting', 'value'];
  yield ['date', formatTime(comparison.time)];
  for (const [name, value] of Object.entries(resultSettings(comparison, options))) {
    yield [withHyphens(name), typeof value === 'boolean' ? 'yes' : value];
  }
  for (const [name, value] of comparison.provenance) yield [name, value];
  yield ['units', comparison.set.units.length];
  yield ['samples', comparison.results.length];
  for (const { name } of comparison.study.files) yield ['sample file', name];
  for (const problem of comparison.problems)
    yield [problem.severity, describeProblem({ ...problem, fix: undefined })];
}

/** A presence matrix with its richness and its settings, as the sheets of a workbook. */
export function presenceSheets(comparison: Comparison, options: PresenceOptions): Sheets {
  const matrix = presenceMatrix(comparison, options);
  const totals = presenceTotals(matrix, options);
  return {
    Presence: presenceRows(matrix, options.naAsZero),
    Richness: richnessRows(matrix, totals),
    ...(comparison.decisions?.size && { Decisions: decisionRows(comparison) }),
    Settings: settingsRows(
      { ...comparison, problems: [...comparison.problems, ...totals.problems] },
      options,
    ),
  };
}
