import { quoted } from '@core/model/phrases';
import type { ColDef, GridApi } from 'ag-grid-community';
import type { CustomCellEditorProps } from 'ag-grid-react';
import {
  useEffect,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
} from 'react';
import type { GridProps } from './Grid';
import { LazyGrid } from './LazyGrid';
import type { CellEdit } from './cell-range';

/** A column of texts. */
export interface EditColumn {
  readonly heading: string;
  readonly width: number;
  readonly fixed?: boolean;
  /** Whether a blank cell should stand out. */
  readonly required?: boolean;
  readonly suggestions?: readonly string[];
}

interface EditGridProps {
  readonly columns: readonly EditColumn[];
  readonly rowCount: number;
  readonly textAt: (row: number, column: number) => string;
  readonly errorAt?: (row: number, column: number) => string | undefined;
  /** Gets only edits of columns that can be edited; and past the last row only if it `grows`. */
  readonly onEdits: (edits: readonly CellEdit[]) => void;
  readonly grows?: boolean;
  readonly onRowFocused?: (row: number) => void;
  readonly fillDownRef?: GridProps<never>['fillDownRef'];
}

interface Row {
  readonly at: number;
}

const rowAt = (at: number): Row => ({ at });

function CellEditor({
  value,
  onValueChange,
  eventKey,
  suggestions = [],
}: CustomCellEditorProps<Row, string> & Pick<EditColumn, 'suggestions'>): ReactElement {
  const id = useId();
  const typed = useRef(eventKey?.length === 1 ? eventKey : undefined);
  useEffect(() => {
    if (typed.current !== undefined) onValueChange(typed.current);
    typed.current = undefined;
  }, [onValueChange]);
  return (
    <>
      <input
        type="text"
        className="cell-editor"
        aria-label="Cell"
        autoFocus
        list={id}
        value={value ?? ''}
        onChange={({ target }) => onValueChange(target.value)}
      />
      <datalist id={id}>
        {suggestions.map((text) => (
          <option key={text} value={text} />
        ))}
      </datalist>
    </>
  );
}

/** A table of texts to type in, paste into and fill down, as in a spreadsheet. */
export function EditGrid(props: EditGridProps): ReactElement {
  const { columns, rowCount, textAt, errorAt, grows, onRowFocused, fillDownRef } = props;
  const [grid, setGrid] = useState<GridApi<Row>>();
  const [refused, setRefused] = useState('');
  const latest = useRef(props);
  useLayoutEffect(() => {
    latest.current = props;
  });
  useEffect(() => grid?.refreshCells({ force: true }), [grid, textAt, errorAt]);

  const columnDefs = useMemo(
    () =>
      columns.map(({ heading, width, fixed, required, suggestions }, column): ColDef<Row> => {
        const shown = (data?: Row): data is Row =>
          data !== undefined &&
          data.at < latest.current.rowCount &&
          column < latest.current.columns.length;
        const text = ({ data }: { data?: Row }): string | undefined =>
          shown(data) ? latest.current.textAt(data.at, column) : undefined;
        const error = ({ data }: { data?: Row }): string | undefined =>
          shown(data) ? latest.current.errorAt?.(data.at, column) : undefined;
        return {
          colId: String(column),
          headerName: heading,
          minWidth: width,
          flex: width,
          editable: !fixed,
          cellEditor: CellEditor,
          cellEditorParams: { suggestions },
          valueGetter: text,
          tooltipValueGetter: error,
          cellClass: (cell) =>
            error(cell)
              ? 'invalid'
              : fixed
                ? 'fixed'
                : required && text(cell) === ''
                  ? 'lacking'
                  : '',
        };
      }),
    [columns],
  );

  const edit = (edits: readonly CellEdit[]): void => {
    // Part of a block would put cells beside the wrong rows unnoticed, so none of it is taken.
    const overflows = edits.some(
      ({ row, column }) => column >= columns.length || (!grows && row >= rowCount),
    );
    const open = edits.filter(({ column }) => !columns[column]?.fixed);
    const misplaced = edits.find(
      ({ row, column, text }) =>
        columns[column]?.fixed && text !== '' && row < rowCount && text !== textAt(row, column),
    );
    setRefused(
      overflows
        ? 'Nothing was pasted: the cells do not fit between here and the end of the table.'
        : misplaced
          ? `Nothing was changed: ${columns[misplaced.column]!.heading} cannot be edited, and row ${misplaced.row + 1} does not have ${quoted(misplaced.text)} there.`
          : '',
    );
    if (!overflows && !misplaced && open.length > 0) props.onEdits(open);
  };

  return (
    <>
      <LazyGrid<Row>
        rowCount={rowCount}
        rowAt={rowAt}
        columnDefs={columnDefs}
        readOnlyEdit
        stopEditingWhenCellsLoseFocus
        enterNavigatesVerticallyAfterEdit
        fillDownRef={fillDownRef}
        onEdits={edit}
        onGridReady={({ api }) => setGrid(api)}
        onCellFocused={({ rowIndex }) => rowIndex !== null && onRowFocused?.(rowIndex)}
        onCellEditRequest={({ data, column, newValue }) =>
          edit([
            {
              row: data.at,
              column: Number(column.getColId()),
              text: String(newValue ?? '').trim(),
            },
          ])
        }
      />
      {refused && (
        <p className="banner caution" role="alert">
          {refused}
        </p>
      )}
    </>
  );
}
