import { ownEntry } from '@core/model/dictionary';
import { naturalOrder } from '@core/model/phrases';
import type { Sample, Study } from '@core/model/study';
import { peakCounts } from '@core/outputs/samples/sample-summary';
import type { ColDef, RowSelectionOptions } from 'ag-grid-community';
import { useMemo, type ReactElement } from 'react';
import { app } from '../../shell/app';
import { Grid } from '../../ui/grid/Grid';
import { widthFor } from '../../ui/grid/grid-setup';

interface Row {
  readonly sample: Sample;
  readonly counts: readonly number[];
}

interface SampleGridProps {
  readonly study: Study;
  readonly search: string;
  readonly onlyLacking: boolean;
}

const SORTABLE: ColDef<Row> = {
  sortable: true,
  filter: 'agTextColumnFilter',
  comparator: (a: string, b: string) => naturalOrder(String(a ?? ''), String(b ?? '')),
};
const SELECTION: RowSelectionOptions<Row> = { mode: 'multiRow', selectAll: 'filtered' };
const idOf = ({ data }: { data: Row }): string => data.sample.id;

function columnsOf({ samples, valueSets, infoColumns, files }: Study): ColDef<Row>[] {
  const width = (heading: string, textOf: (sample: Sample) => string): number =>
    widthFor(
      Math.max(heading.length + 5, ...samples.slice(0, 200).map((sample) => textOf(sample).length)),
    );
  const text = (
    colId: string,
    headerName: string,
    textOf: (sample: Sample) => string,
  ): ColDef<Row> => ({
    colId,
    headerName,
    valueGetter: ({ data }) => textOf(data!.sample),
    width: width(headerName, textOf),
  });
  const numbers = {
    type: 'rightAligned',
    filter: 'agNumberColumnFilter',
    comparator: (a: number, b: number) => (a ?? -Infinity) - (b ?? -Infinity),
  };
  return [
    { ...text('name', 'Sample', ({ name }) => name), pinned: 'left' },
    ...valueSets.map(({ name }, at): ColDef<Row> => ({
      ...numbers,
      colId: `count-${at}`,
      headerName: name,
      headerTooltip: `Peaks in ${name}`,
      width: widthFor(name.length + 5),
      valueGetter: ({ data }) => data!.counts[at],
      valueFormatter: ({ value }) => (value ? String(value) : 'missing'),
      getQuickFilterText: () => '',
      cellClassRules: { lacking: ({ value }) => value === 0 },
    })),
    ...infoColumns.map((column, at): ColDef<Row> => {
      const cellOf = ({ info }: Sample): string => ownEntry(info, column) ?? '';
      const numeric =
        samples.some(cellOf) &&
        samples.every((sample) =>
          /^(?:-?[1-9]\d*(?:\.\d*[1-9])?|0|-?0\.\d*[1-9])?$/.test(cellOf(sample)),
        );
      const plain = text(`info-${at}`, column, cellOf);
      return numeric
        ? {
            ...plain,
            ...numbers,
            valueGetter: ({ data }) => (cellOf(data!.sample) ? Number(cellOf(data!.sample)) : null),
          }
        : plain;
    }),
    {
      ...text('file', 'File', (sample) => sample.files.map((file) => files[file]!.name).join(', ')),
      cellClass: 'fixed',
    },
  ];
}

/** The samples with their peak counts and info, to sort, filter and select. */
export function SampleGrid({ study, search, onlyLacking }: SampleGridProps): ReactElement {
  const columns = useMemo(() => columnsOf(study), [study]);
  const rows = useMemo(
    () =>
      study.samples
        .map((sample, at) => ({ sample, counts: peakCounts(study, at) }))
        .filter(({ counts }) => !onlyLacking || counts.includes(0)),
    [study, onlyLacking],
  );
  const show = ({ data }: { data?: Row }): void =>
    data && app.view.showFile(study.files[data.sample.files[0]!]!.id, data.sample.id);
  return (
    <Grid<Row>
      rowData={rows}
      getRowId={idOf}
      columnDefs={columns}
      defaultColDef={SORTABLE}
      rowSelection={SELECTION}
      selectionColumnDef={{ pinned: 'left', width: 38 }}
      quickFilterText={search}
      onSelectionChanged={({ api }) =>
        app.view.selectSamples(api.getSelectedRows().map(({ sample }) => sample.id))
      }
      onRowDoubleClicked={show}
      onCellKeyDown={(event) => (event.event as KeyboardEvent).key === 'Enter' && show(event)}
    />
  );
}
