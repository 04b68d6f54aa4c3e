import { FLAGS } from '@core/analyses/evidence/flags';
import type { ReviewItem } from '@core/analyses/evidence/review-list';
import { decisionOf, type Comparison } from '@core/matching/comparison';
import { naturalOrder, oneIn, percent } from '@core/model/phrases';
import { unitLabel } from '@core/model/reference-set';
import { describeMatch } from '@core/outputs/results/result-text';
import type { ColDef, GridApi, RowSelectionOptions } from 'ag-grid-community';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { Grid } from '../../ui/grid/Grid';
import { widthFor } from '../../ui/grid/grid-setup';

interface ReviewGridProps {
  readonly comparison: Comparison;
  readonly items: readonly ReviewItem[];
  readonly onReady: (grid: GridApi<ReviewItem>) => void;
  readonly onFocus: (item: ReviewItem) => void;
}

const SORTABLE: ColDef<ReviewItem> = { sortable: true, filter: 'agTextColumnFilter' };
const SELECTION: RowSelectionOptions<ReviewItem> = { mode: 'singleRow', checkboxes: false };

function figure(
  headerName: string,
  of: (item: ReviewItem) => number,
  textOf: (value: number) => string,
  width = widthFor(headerName.length + 4),
): ColDef<ReviewItem> {
  return {
    headerName,
    width,
    type: 'rightAligned',
    filter: 'agNumberColumnFilter',
    valueGetter: ({ data }) => (Number.isNaN(of(data!)) ? null : of(data!)),
    valueFormatter: ({ value }) => (value === null ? '' : textOf(value as number)),
  };
}

/** Matches with their evidence, to sort, filter and step through. */
export function ReviewGrid({ comparison, items, onReady, onFocus }: ReviewGridProps): ReactElement {
  const { study, set } = comparison;
  const latest = useRef(comparison);
  const [grid, setGrid] = useState<GridApi<ReviewItem>>();
  useEffect(() => {
    latest.current = comparison;
    grid?.refreshCells({ force: true });
  }, [grid, comparison]);
  const columns = useMemo(
    (): ColDef<ReviewItem>[] => [
      {
        headerName: 'Sample',
        pinned: 'left',
        width: widthFor(
          Math.max(10, ...study.samples.slice(0, 200).map(({ name }) => name.length)),
        ),
        valueGetter: ({ data }) => study.samples[data!.sample]!.name,
        comparator: naturalOrder,
      },
      {
        headerName: 'Unit',
        pinned: 'left',
        width: 190,
        valueGetter: ({ data }) => unitLabel(set.units[data!.match.unit]!),
      },
      {
        headerName: 'Decision',
        width: 110,
        valueGetter: ({ data }) =>
          decisionOf(latest.current, data!.sample, data!.match.unit)?.verdict ?? '',
      },
      {
        headerName: 'Flags',
        width: 210,
        valueGetter: ({ data }) => data!.flags.join(', '),
        tooltipValueGetter: ({ data }) => data!.flags.map((flag) => FLAGS[flag]).join('\n'),
      },
      figure('Chance', ({ chance }) => chance, oneIn, 130),
      figure(
        'Flips at',
        ({ flipsAt }) => flipsAt,
        (value) => value.toFixed(2),
      ),
      figure('Own peaks', ({ ownPeaks }) => ownPeaks, String),
      figure(
        'Height ratio',
        ({ heightRatio }) => heightRatio,
        (value) => value.toFixed(1),
      ),
      figure('Explained', ({ explainedHeight }) => explainedHeight, percent),
      { headerName: 'Match', width: 150, valueGetter: ({ data }) => describeMatch(data!.match) },
    ],
    [study, set],
  );
  return (
    <Grid<ReviewItem>
      rowData={items as ReviewItem[]}
      columnDefs={columns}
      defaultColDef={SORTABLE}
      rowSelection={SELECTION}
      onGridReady={({ api }) => {
        setGrid(api);
        onReady(api);
      }}
      onFirstDataRendered={({ api }) => api.setFocusedCell(0, api.getAllDisplayedColumns()[0]!)}
      onCellFocused={({ api, rowIndex }) => {
        const row = api.getDisplayedRowAtIndex(rowIndex ?? -1);
        row?.setSelected(true);
        if (row?.data) onFocus(row.data);
      }}
    />
  );
}
