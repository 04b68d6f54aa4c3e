import type { GridApi, IsFullWidthRowParams } from 'ag-grid-community';
import { useRef, type ReactElement, type UIEvent } from 'react';
import { LazyGrid, type LazyGridProps } from './LazyGrid';

interface MatrixGridProps<Row> extends LazyGridProps<Row> {
  /** A cell's tooltip. The grid's own would cost time for every cell, pointed at or not. */
  readonly describe?: (row: Row, columnId: string) => string | undefined;
}

/** A sideways step of more pixels than this replaces too many cells for one frame. */
const LEAP = 450;

const isWaiting = ({ rowNode }: IsFullWidthRowParams): boolean => !rowNode.data;
const Waiting = (): null => null;

/**
 * A grid with hundreds of small cells in sight. Drawing them all at once would hold the window up,
 * so a row has no cells until it is loaded, and a few rows are loaded for each frame.
 */
export function MatrixGrid<Row>({ describe, ...props }: MatrixGridProps<Row>): ReactElement {
  const grid = useRef<GridApi<Row>>(undefined);
  const left = useRef(0);
  const onScroll = ({ target }: UIEvent): void => {
    const { scrollLeft, scrollWidth, clientWidth } = target as HTMLElement;
    if (scrollWidth - clientWidth < LEAP) return;
    if (Math.abs(scrollLeft - left.current) > LEAP) grid.current?.purgeInfiniteCache();
    left.current = scrollLeft;
  };
  return (
    <div className="fill" onScrollCapture={onScroll}>
      <LazyGrid<Row>
        cacheBlockSize={4}
        maxBlocksInCache={1}
        maxConcurrentDatasourceRequests={1}
        isFullWidthRow={isWaiting}
        fullWidthCellRenderer={Waiting}
        onGridReady={({ api }) => (grid.current = api)}
        onCellMouseOver={({ data, column, event }) => {
          const cell = (event?.target as HTMLElement | undefined)?.closest<HTMLElement>('.ag-cell');
          if (cell) cell.title = (data && describe?.(data, column.getColId())) ?? '';
        }}
        {...props}
      />
    </div>
  );
}
