import type { IDatasource } from 'ag-grid-community';
import { useMemo, type ReactElement } from 'react';
import { ownFrame, pause } from '../../worker/pause';
import { Grid, type GridProps } from './Grid';

/** What a lazy grid takes. */
export interface LazyGridProps<Row> extends GridProps<Row> {
  readonly rowCount: number;
  readonly rowAt: (row: number) => Row;
}

/** A grid of any length, whose rows are made when they come into sight. */
export function LazyGrid<Row>({ rowCount, rowAt, ...props }: LazyGridProps<Row>): ReactElement {
  const datasource = useMemo(
    (): IDatasource => ({
      rowCount,
      getRows(request) {
        const fill = async (): Promise<void> => {
          const rows: Row[] = [];
          for (let row = request.startRow; row < Math.min(request.endRow, rowCount); row++) {
            await pause();
            rows.push(rowAt(row));
          }
          await ownFrame();
          request.successCallback(rows, rowCount);
        };
        void fill();
      },
    }),
    [rowCount, rowAt],
  );
  return (
    <Grid<Row>
      rowModelType="infinite"
      datasource={datasource}
      rowAt={rowAt}
      cacheBlockSize={25}
      maxBlocksInCache={30}
      {...props}
    />
  );
}
