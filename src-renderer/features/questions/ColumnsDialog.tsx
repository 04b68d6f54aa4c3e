import type { ChosenColumns } from '@core/formats/peaks/layout';
import { range } from 'd3-array';
import { useState, type ReactElement } from 'react';
import type { Question } from '../../shell/questions';
import { Button } from '../../ui/Button';
import { Check } from '../../ui/Check';
import { Dialog } from '../../ui/Dialog';
import './columns-dialog.css';

type Role = keyof ChosenColumns;

const ROLES: Record<Role, string> = {
  size: 'Size',
  height: 'Height',
  area: 'Area',
  dye: 'Dye',
  run: 'Run',
  sample: 'Sample',
  marker: 'Marker',
};

/** A table's first rows, for the user to say what its columns hold. */
export function ColumnsDialog({ props, answer }: Question<'columns'>): ReactElement {
  const { file, problem, preview, othersWaiting } = props;
  const { header, rows } = preview;
  const width = Math.max(header.length, ...rows.map((cells) => cells.findLastIndex(Boolean) + 1));
  const [roles, setRoles] = useState(() => {
    const { blocks, dye, run } = preview.columns;
    const known: Partial<Record<Role, number>> = {
      ...blocks[0],
      dye,
      run,
      ...(problem && { size: -1 }),
    };
    return range(width).map((column) =>
      (Object.keys(ROLES) as Role[]).find((role) => known[role] === column),
    );
  });
  const [forOthers, setForOthers] = useState(true);
  const [remember, setRemember] = useState(false);
  const give = (column: number, role: Role | undefined): void =>
    setRoles(roles.map((other, at) => (at === column ? role : other === role ? undefined : other)));
  const accept = (): void => {
    const columns = Object.fromEntries(roles.flatMap((role, at) => (role ? [[role, at]] : [])));
    answer({ columns: columns as ChosenColumns, forOthers, remember });
  };
  return (
    <Dialog
      title={`Which column of ${file} holds the sizes?`}
      width={860}
      onDismiss={() => answer()}
      buttons={
        <>
          <Button onClick={() => answer()}>Cancel</Button>
          <Button look="primary" disabled={!roles.includes('size')} onClick={accept}>
            Use these columns
          </Button>
        </>
      }
    >
      <p>{problem?.what} Click the column of fragment sizes. Naming the others is optional.</p>
      <div className="preview">
        <table>
          <thead>
            <tr>
              {roles.map((role, column) => (
                <th key={column}>
                  <div>
                    <span className="muted">{column + 1}</span> {header[column]}
                  </div>
                  <select
                    aria-label={`Column ${column + 1}`}
                    value={role ?? ''}
                    onChange={({ target }) =>
                      give(column, (target.value || undefined) as Role | undefined)
                    }
                  >
                    <option value="">{column === 0 ? 'Indicator' : '—'}</option>
                    {Object.entries(ROLES).map(([value, label]) => (
                      <option key={value} value={value}>
                        {label}
                      </option>
                    ))}
                  </select>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, row) => (
              <tr key={row}>
                {roles.map((role, column) => (
                  <td
                    key={column}
                    className={role === 'size' ? 'chosen' : undefined}
                    onClick={() => give(column, 'size')}
                  >
                    {cells[column]?.slice(0, 60)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {othersWaiting && (
        <Check checked={forOthers} onChange={setForOthers}>
          Use the same for the other files with this layout
        </Check>
      )}
      <Check checked={remember} onChange={setRemember}>
        Make this the size column in Settings, for every file
      </Check>
    </Dialog>
  );
}
