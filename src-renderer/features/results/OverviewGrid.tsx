import { chanceEstimator } from '@core/analyses/evidence/chance';
import { FLAG_LIMITS } from '@core/analyses/evidence/flags';
import { matcherFor } from '@core/matching/compare';
import type { Comparison } from '@core/matching/comparison';
import type { MatchSettings } from '@core/matching/match-settings';
import type { Match } from '@core/matching/matcher';
import type { Decision } from '@core/model/decision';
import { unitLabel } from '@core/model/reference-set';
import { overviewCell } from '@core/outputs/results/result-tables';
import { describeMatch, type ResultEntry } from '@core/outputs/results/result-text';
import type { CellClickedEvent, ColDef } from 'ag-grid-community';
import { useCallback, useMemo, type ReactElement } from 'react';
import { MatrixGrid } from '../../ui/grid/MatrixGrid';
import { uprightHeight, widthFor } from '../../ui/grid/grid-setup';

interface Row {
  readonly sample: number;
  readonly name: string;
  readonly matches: readonly Match[];
  readonly decisions?: ReadonlyMap<number, Decision>;
  /** The matches expected by chance, while the cells are shaded by that. */
  readonly expected?: number;
}

interface OverviewGridProps {
  readonly comparison: Comparison;
  /** The units to show, by position. */
  readonly from: number;
  readonly to: number;
  readonly byChance: boolean;
  readonly onOpen: (pair: Required<ResultEntry>) => void;
}

/** A full match's shade, from the chance matches expected in its sample. */
function chanceClass(expected: number): string {
  return expected >= 1
    ? 'chance-high'
    : expected >= FLAG_LIMITS.expected
      ? 'chance-some'
      : 'chance-low';
}

function unitColumn(
  label: string,
  offset: number,
  total: number,
  settings: MatchSettings,
): ColDef<Row> {
  const read =
    <T,>(of: (match: Match, row: Row, verdict?: string) => T) =>
    ({ data }: { data?: Row }): T | undefined => {
      const match = data?.matches[offset];
      return match && of(match, data, data.decisions?.get(match.unit)?.verdict);
    };
  return {
    colId: String(offset),
    headerName: label,
    headerTooltip: label,
    headerClass: 'upright',
    width: 26 + 16 * String(total).length,
    resizable: false,
    valueGetter: read((match) => overviewCell(match, settings)),
    cellClass: read(
      ({ kind, testable }, { expected }, verdict) =>
        [
          'pair',
          kind,
          !testable && 'untestable',
          verdict,
          expected !== undefined && chanceClass(expected),
        ].filter(Boolean) as string[],
    ),
    cellStyle: read(({ kind, matched, total }, { expected }) => ({
      backgroundColor:
        kind === 'partial' && expected === undefined
          ? `rgba(var(--accent-rgb), ${(0.42 * matched) / total})`
          : '',
    })),
  };
}

/** The overview's cells, worked out for the rows in sight. */
export function OverviewGrid({
  comparison,
  from,
  to,
  byChance,
  onOpen,
}: OverviewGridProps): ReactElement {
  const { study, set, results, index, settings } = comparison;
  const matcher = useMemo(() => matcherFor(comparison), [comparison]);
  const chanceIn = useMemo(
    () => (byChance ? chanceEstimator(comparison) : undefined),
    [comparison, byChance],
  );
  const labels = useMemo(() => set.units.slice(from, to).map(unitLabel), [set, from, to]);
  const columns = useMemo((): ColDef<Row>[] => {
    const longest = results.reduce(
      (most, { sample }) => Math.max(most, study.samples[sample]!.name.length),
      8,
    );
    return [
      {
        colId: 'sample',
        headerName: 'Sample',
        field: 'name',
        pinned: 'left',
        width: widthFor(longest),
      },
      {
        headerName: 'By chance',
        headerTooltip: 'Matches expected by chance',
        field: 'expected',
        pinned: 'left',
        type: 'rightAligned',
        width: 96,
        hide: !byChance,
      },
      ...labels.map((label, offset) =>
        unitColumn(label, offset, index.totals[from + offset]!, settings),
      ),
    ];
  }, [labels, results, study, index, from, settings, byChance]);
  const rowAt = useCallback(
    (at: number): Row => {
      const { sample } = results[at]!;
      return {
        sample,
        name: study.samples[sample]!.name,
        matches: matcher.row(sample, from, to),
        decisions: comparison.decisions?.get(sample),
        expected: chanceIn && Number(chanceIn(results[at]!).expected.toFixed(3)),
      };
    },
    [results, study, matcher, from, to, comparison, chanceIn],
  );
  const describe = ({ matches, decisions }: Row, columnId: string): string | undefined => {
    const match = matches[Number(columnId)];
    const verdict = match && decisions?.get(match.unit)?.verdict;
    return (
      match &&
      `${labels[Number(columnId)]}: ${describeMatch(match)}${verdict ? `, ${verdict}` : ''}`
    );
  };
  const open = ({ data, column }: Pick<CellClickedEvent<Row>, 'data' | 'column'>): void => {
    const match = data?.matches[Number(column.getColId())];
    if (match) onOpen({ sample: data.sample, match });
  };
  return (
    <MatrixGrid<Row>
      key={from}
      rowCount={results.length}
      rowAt={rowAt}
      describe={describe}
      columnDefs={columns}
      headerHeight={uprightHeight(labels)}
      onCellClicked={open}
      onCellKeyDown={(event) =>
        'column' in event && (event.event as KeyboardEvent).key === 'Enter' && open(event)
      }
    />
  );
}
