import {
  Presence,
  presenceCell,
  type PresenceMatrix,
  type PresenceOptions,
} from '@core/outputs/results/presence';
import type { ColDef } from 'ag-grid-community';
import { useCallback, useMemo, type ReactElement } from 'react';
import { PER_PAGE } from '../../ui/Pager';
import { MatrixGrid } from '../../ui/grid/MatrixGrid';
import { uprightHeight, widthFor } from '../../ui/grid/grid-setup';

interface Row {
  readonly at: number;
  readonly name: string;
  readonly states: Uint8Array;
}

interface PresenceGridProps {
  readonly matrix: PresenceMatrix;
  readonly options: PresenceOptions;
  /** The first column to show. */
  readonly from: number;
}

const CLASSES = {
  [Presence.untested]: 'untestable',
  [Presence.absent]: 'none',
  [Presence.present]: 'full',
} as Record<number, string>;

/** A page of a presence matrix, with each row's richness. */
export function PresenceGrid({
  matrix,
  options: { by, naAsZero },
  from,
}: PresenceGridProps): ReactElement {
  const labels = useMemo(() => matrix.columns.slice(from, from + PER_PAGE), [matrix, from]);
  const columns = useMemo(
    (): ColDef<Row>[] => [
      {
        headerName: by ?? 'Sample',
        field: 'name',
        pinned: 'left',
        width: widthFor(
          Math.max(
            (by ?? 'Sample').length,
            ...matrix.rows.slice(0, 500).map(({ length }) => length),
          ),
        ),
      },
      {
        headerName: 'Richness',
        colId: 'richness',
        pinned: 'left',
        type: 'rightAligned',
        width: 88,
        valueGetter: ({ data }) =>
          data &&
          (data.states.some(Boolean)
            ? data.states.filter((state) => state === Presence.present).length
            : 'NA'),
      },
      ...labels.map((label, offset): ColDef<Row> => ({
        colId: String(offset),
        headerName: label,
        headerTooltip: label,
        headerClass: 'upright',
        width: 32,
        minWidth: 32,
        resizable: false,
        valueGetter: ({ data }) => data && presenceCell(data.states[from + offset]!, naAsZero),
        cellClass: ({ data }) => ['pair', CLASSES[data?.states[from + offset] ?? Presence.absent]!],
      })),
    ],
    [matrix, labels, from, by, naAsZero],
  );
  const rowAt = useCallback(
    (at: number): Row => ({ at, name: matrix.rows[at]!, states: matrix.row(at).states }),
    [matrix],
  );
  return (
    <MatrixGrid<Row>
      key={JSON.stringify([from, by, labels])}
      rowCount={matrix.rows.length}
      rowAt={rowAt}
      columnDefs={columns}
      headerHeight={uprightHeight(labels)}
    />
  );
}
