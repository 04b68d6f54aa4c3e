import { KNOWN_ENZYMES } from '@core/model/known-names';
import { count, listed, withThousandsSeparators } from '@core/model/phrases';
import { sourceOf, type LoadedFile } from '@core/project/engine/samples';
import type { PartRole } from '@core/samples/assistant/guess-template';
import {
  withGuess,
  withPartRole,
  withTemplates,
  type ImportDraft,
} from '@core/samples/assistant/import-draft';
import { useCallback, useMemo, useRef, useState, type ReactElement } from 'react';
import { app } from '../../shell/app';
import { Button } from '../../ui/Button';
import { shortcutText } from '../../ui/CommandButton';
import { EditGrid, type EditColumn } from '../../ui/grid/EditGrid';
import type { CellEdit } from '../../ui/grid/cell-range';

/** What a part of the import assistant works on. */
export interface DraftProps {
  readonly files: readonly LoadedFile[];
  readonly draft: ImportDraft;
  readonly onChange: (draft: ImportDraft, topic?: string) => void;
}

const ROLES: Record<PartRole, string> = { sample: 'Sample', enzyme: 'Enzyme', ignored: 'Ignored' };

/** The runs with their enzymes and samples, under the name parts that proposed them. */
export function RunsPage({ files, draft, onChange }: DraftProps): ReactElement {
  const { runs, guess } = draft;
  const [{ enzymes }] = useState(app.mapping.knownNames);
  const sources = useMemo(() => files.map(sourceOf), [files]);
  const fillDown = useRef<() => void>(undefined);
  const fields = useMemo(
    () =>
      [
        ...(files.length > 1 && !files.every(({ table }) => table.run) ? (['file'] as const) : []),
        'run',
        'enzyme',
        'sample',
      ] as const,
    [files],
  );
  const columns = useMemo(
    (): EditColumn[] =>
      fields.map(
        (field) =>
          ({
            file: { heading: 'File', width: 140, fixed: true },
            run: { heading: 'Run', width: 280, fixed: true },
            enzyme: {
              heading: 'Enzyme',
              width: 110,
              required: true,
              suggestions: enzymes.length > 0 ? enzymes : KNOWN_ENZYMES,
            },
            sample: { heading: 'Sample', width: 130, required: true },
          })[field],
      ),
    [fields, enzymes],
  );
  const textAt = useCallback(
    (row: number, column: number) => {
      const field = fields[column]!;
      return field === 'file' ? files[runs[row]!.file]!.name : runs[row]![field];
    },
    [fields, files, runs],
  );

  const onEdits = (edits: readonly CellEdit[]): void => {
    const changed = [...runs];
    for (const { row, column, text } of edits)
      changed[row] = { ...changed[row]!, [fields[column]!]: text };
    onChange({ ...draft, runs: changed });
  };
  const loadTemplate = async (): Promise<void> => {
    const template = await app.mapping.chooseTemplate();
    if (template)
      onChange(
        withTemplates(
          draft,
          files.map(() => template),
        ),
      );
  };
  const blanks = runs.filter(({ enzyme, sample }) => !enzyme || !sample).length;
  const read = new Set(draft.templates.flatMap((template) => template?.file ?? []));

  return (
    <div className="fill stack">
      {guess ? (
        <div className="name-parts" role="group" aria-label="Parts of the run names">
          <span className="muted">
            Proposed from the names{guess.enzymeFromFileName && ', with the enzyme from the file’s'}
            :
          </span>
          {guess.example.map(({ text, role }, part) => (
            <label key={part} className={role}>
              <code>{text}</code>
              <select
                value={role}
                aria-label={`Use of ${text}`}
                onChange={({ target }) =>
                  onChange(withPartRole(draft, sources, enzymes, part, target.value as PartRole))
                }
              >
                {Object.entries(ROLES).map(([value, label]) => (
                  <option key={value} value={value}>
                    {label}
                  </option>
                ))}
              </select>
            </label>
          ))}
        </div>
      ) : (
        read.size > 0 && <p className="muted">Read from {listed([...read])}.</p>
      )}
      <div className="fill framed">
        <EditGrid
          columns={columns}
          rowCount={runs.length}
          textAt={textAt}
          onEdits={onEdits}
          fillDownRef={fillDown}
        />
      </div>
      <div className="row">
        <span className="spacer">
          {count(runs.length, 'run')}
          {blanks > 0 && (
            <span className="warning">, {withThousandsSeparators(blanks)} with blanks</span>
          )}
        </span>
        <Button
          look="small"
          title={`Copy the top selected cell down (${shortcutText('CmdOrCtrl+D')}). You can also paste from a spreadsheet.`}
          onClick={() => fillDown.current?.()}
        >
          Fill down
        </Button>
        <Button look="small" onClick={() => onChange(withGuess(draft, sources, enzymes))}>
          Propose from names
        </Button>
        <Button look="small" onClick={() => void loadTemplate()}>
          Load template…
        </Button>
      </div>
    </div>
  );
}
