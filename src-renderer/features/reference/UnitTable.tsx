import { formatSizes } from '@core/model/sizes';
import { draftProblems, type ReferenceDraft } from '@core/reference/reference-draft';
import type { UnitPart } from '@core/reference/table-edits';
import { useCallback, useMemo, type ReactElement } from 'react';
import { app } from '../../shell/app';
import { ProblemList } from '../../ui/ProblemList';
import { EditGrid, type EditColumn } from '../../ui/grid/EditGrid';
import { widthFor } from '../../ui/grid/grid-setup';

/** Every unit in one table, with an empty last row for a new one. */
export function UnitTable({
  draft: { set, typed },
}: {
  readonly draft: ReferenceDraft;
}): ReactElement {
  const { valueSets, units } = set;
  const parts = useMemo(
    (): UnitPart[] => ['name', 'id', 'bounds', ...valueSets.keys()],
    [valueSets],
  );
  const columns = useMemo(
    (): EditColumn[] => [
      { heading: 'Name', width: 220 },
      { heading: 'Id', width: 70 },
      { heading: 'Bounds', width: 110 },
      ...valueSets.map(({ name }) => ({
        heading: name,
        width: widthFor(Math.max(12, name.length)),
      })),
    ],
    [valueSets],
  );
  const invalid = useMemo(
    () =>
      new Map(
        typed.filter(({ error }) => error).map((text) => [`${text.part} ${text.unitId}`, text]),
      ),
    [typed],
  );
  const invalidAt = useCallback(
    (row: number, column: number) => units[row] && invalid.get(`${parts[column]} ${units[row].id}`),
    [invalid, parts, units],
  );
  const errorAt = useCallback(
    (row: number, column: number) => invalidAt(row, column)?.error?.message,
    [invalidAt],
  );
  const textAt = useCallback(
    (row: number, column: number) => {
      const [unit, part] = [units[row], parts[column]!];
      return (
        invalidAt(row, column)?.text ??
        (typeof part === 'number' ? formatSizes(unit?.fragments[part] ?? []) : (unit?.[part] ?? ''))
      );
    },
    [units, parts, invalidAt],
  );
  const faults = useMemo(
    () => draftProblems({ set, typed }).map((problem) => ({ ...problem, fix: undefined })),
    [set, typed],
  );
  return (
    <div className="fill">
      <EditGrid
        grows
        columns={columns}
        rowCount={units.length + 1}
        textAt={textAt}
        errorAt={errorAt}
        onRowFocused={(row) => app.view.showUnit(units[row]?.id)}
        onEdits={(edits) =>
          void app.units.editUnitCells(
            edits.map(({ row, column, text }) => ({ row, part: parts[column]!, text })),
          )
        }
      />
      {faults.length > 0 && (
        <div className="file-problems">
          <ProblemList problems={faults} />
        </div>
      )}
      <p className="banner muted">
        Type, or paste from a spreadsheet. Rows past the last become new units.
      </p>
    </div>
  );
}
