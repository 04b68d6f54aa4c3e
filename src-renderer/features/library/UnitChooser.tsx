import type { ReferenceSet, ReferenceUnit } from '@core/model/reference-set';
import { formatSizes } from '@core/model/sizes';
import type { ColDef, RowSelectionOptions } from 'ag-grid-community';
import { useMemo, type ReactElement } from 'react';
import { Grid } from '../../ui/grid/Grid';
import { widthFor } from '../../ui/grid/grid-setup';

interface UnitChooserProps {
  readonly set: ReferenceSet;
  readonly allTicked?: boolean;
  readonly search?: string;
  readonly onChange: (ticked: readonly ReferenceUnit[]) => void;
}

const SELECTION: RowSelectionOptions<ReferenceUnit> = { mode: 'multiRow', selectAll: 'filtered' };

/** A set's units with their sizes, to tick. */
export function UnitChooser({
  set: { units, valueSets },
  allTicked,
  search,
  onChange,
}: UnitChooserProps): ReactElement {
  const columns = useMemo(
    (): ColDef<ReferenceUnit>[] => [
      {
        headerName: 'Id',
        field: 'id',
        width: widthFor(Math.max(...units.slice(0, 200).map(({ id }) => id.length), 4)),
      },
      { headerName: 'Name', field: 'name', minWidth: 180, flex: 1 },
      ...valueSets.map(({ name }, at): ColDef<ReferenceUnit> => ({
        headerName: name,
        valueGetter: ({ data }) => formatSizes(data!.fragments[at]!),
        type: 'rightAligned',
        width: widthFor(Math.max(8, name.length)),
        getQuickFilterText: () => '',
      })),
    ],
    [units, valueSets],
  );
  return (
    <div className="fill framed">
      <Grid<ReferenceUnit>
        rowData={units as ReferenceUnit[]}
        columnDefs={columns}
        rowSelection={SELECTION}
        quickFilterText={search}
        overlayNoRowsTemplate="No units"
        onRowDataUpdated={({ api }) => allTicked && api.selectAll()}
        onSelectionChanged={({ api }) => {
          const ticked = new Set(api.getSelectedRows());
          onChange(units.filter((unit) => ticked.has(unit)));
        }}
      />
    </div>
  );
}
