import { SHAPES, type ChosenColumns, type Roles, type Shape } from '@core/model/chosen-columns';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { app } from '../../shell/app';
import type { Question } from '../../shell/questions';
import { Button } from '../../ui/Button';
import { Check } from '../../ui/Check';
import { Dialog } from '../../ui/Dialog';
import { NumberField } from '../../ui/NumberField';
import { SelectField } from '../../ui/SelectField';
import { useJob } from '../../ui/use-job';
import { ColumnsTable } from './ColumnsTable';
import { TrialSummary } from './TrialSummary';
import './columns-dialog.css';

const RECOGNISED = 'recognised';

const SHAPE_NAMES: Record<Shape | typeof RECOGNISED, string> = {
  recognised: 'As Fragmatic recognises it',
  peaks: 'A peak',
  loci: 'A locus, with its alleles',
  samples: 'A sample, with columns for each locus',
  matrix: 'A sample, with a column for each size (a matrix)',
};

const INSTRUCTIONS: Record<Shape, string> = {
  peaks: 'Click the column of fragment sizes. Naming the others is optional.',
  loci: 'Click each column of alleles, and say which are the marker and the sample.',
  samples: 'The columns of alleles are marked. Click one to add it or take it out.',
  matrix: 'The marked columns have a size in their heading. Click one to add it or take it out.',
};

/** All that is said of a table besides its columns' roles. With no shape, it is read as it is recognised. */
type Draft = Partial<Omit<ChosenColumns, 'roles'>> & { readonly sheet?: string };

function firstDraft({ file, problem }: Question<'columns'>['props']): Draft {
  if (file.columns) return { ...file.columns, sheet: file.sheet };
  const { remedy } = problem ?? {};
  const shape = remedy?.kind === 'choose-columns' ? remedy.shapes[0] : undefined;
  return {
    sheet: file.sheet,
    shape: shape ?? (problem && remedy?.kind !== 'choose-sheet' ? 'peaks' : undefined),
  };
}

/** A table's first rows, for the user to say what its rows and columns hold. */
export function ColumnsDialog({ props, answer }: Question<'columns'>): ReactElement {
  const { file, problem, othersWaiting, mayJoin } = props;
  const [draft, setDraft] = useState(() => firstDraft(props));
  const [givenRoles, setRoles] = useState<Roles | undefined>(
    file.columns?.roles.size && file.columns.roles,
  );
  const [forOthers, setForOthers] = useState(true);
  const [remember, setRemember] = useState(false);
  const { sheet, shape, headerLine, transposed, columnsPerLocus } = draft;

  const viewed = useJob(
    useCallback(
      (signal: AbortSignal) =>
        app.run(
          'viewTable',
          [
            { ...file, sheet },
            shape ? { shape, headerLine, transposed } : { shape: 'peaks', headerLine: 0 },
          ],
          { signal },
        ),
      [file, sheet, shape, headerLine, transposed],
    ),
  );
  const view = viewed.value?.ok ? viewed.value.value : undefined;
  const roles = givenRoles ?? view?.suggested;
  const columns = useMemo(
    (): ChosenColumns | undefined =>
      shape && {
        shape,
        roles: { size: [], sample: [], ...roles },
        headerLine,
        transposed,
        columnsPerLocus: shape === 'samples' ? columnsPerLocus : undefined,
      },
    [shape, roles, headerLine, transposed, columnsPerLocus],
  );
  const tried = useJob(
    useCallback(
      (signal: AbortSignal) => app.run('tryTable', [{ ...file, sheet, columns }], { signal }),
      [file, sheet, columns],
    ),
  );
  const isSettled = !viewed.stale && !tried.stale;
  const lacksSizes = columns?.roles.size!.length === 0;
  const mayRemember = shape === 'peaks' && !transposed;
  /** For changes after which the columns are others, or have other roles. */
  const startOver = (next: Draft): void => {
    setDraft(next);
    setRoles(undefined);
  };

  return (
    <Dialog
      title={`What does ${file.name} hold?`}
      width={980}
      height={720}
      onDismiss={() => answer()}
      buttons={
        <>
          {mayJoin && (
            <>
              <Button onClick={() => answer({ join: true, forOthers, remember: false })}>
                It describes my samples: join it…
              </Button>
              <span className="spacer" />
            </>
          )}
          <Button onClick={() => answer()}>Cancel</Button>
          <Button
            look="primary"
            disabled={!isSettled || !tried.value?.ok}
            onClick={() =>
              answer({
                columns,
                sheet: view!.sheets.length > 1 ? view!.sheet : undefined,
                forOthers,
                remember: remember && mayRemember,
              })
            }
          >
            {shape ? 'Use these columns' : 'Read it this way'}
          </Button>
        </>
      }
    >
      {problem && <p>{problem.what}</p>}
      <div className="table-choices">
        {view && view.sheets.length > 1 && (
          <SelectField
            label="Sheet"
            choices={view.sheets}
            value={sheet ?? view.sheet!}
            onChange={(chosen) => startOver({ sheet: chosen })}
          />
        )}
        <SelectField
          label="Each row is"
          choices={[RECOGNISED, ...SHAPES]}
          textOf={(choice) => SHAPE_NAMES[choice]}
          value={shape ?? RECOGNISED}
          onChange={(choice) =>
            startOver({ ...draft, shape: choice === RECOGNISED ? undefined : choice })
          }
        />
        {shape && (
          <Check
            checked={transposed ?? false}
            onChange={(checked) => startOver({ sheet, shape, transposed: checked || undefined })}
          >
            Swap rows and columns
          </Check>
        )}
      </div>
      {shape && (
        <div className="table-choices">
          <NumberField
            label={transposed ? 'Headings in column' : 'Headings in line'}
            wholeFrom={0}
            blank={view?.headerLine ? String(view.headerLine) : 'None'}
            value={headerLine ?? null}
            onChange={(line: number | null) =>
              setDraft({ ...draft, headerLine: line ?? undefined })
            }
          />
          <div className="muted">(0 for none)</div>
          {shape === 'samples' && (
            <NumberField
              label="Columns for each locus"
              wholeFrom={1}
              blank="By headings"
              value={columnsPerLocus ?? null}
              onChange={(width) => setDraft({ ...draft, columnsPerLocus: width ?? undefined })}
            />
          )}
        </div>
      )}
      {shape && <p>{INSTRUCTIONS[shape]}</p>}
      {view ? (
        <ColumnsTable
          view={view}
          shape={shape}
          isTransposed={Boolean(shape && transposed)}
          roles={roles!}
          disabled={viewed.stale}
          onChange={setRoles}
        />
      ) : (
        <div className="preview" />
      )}
      <div className="outcome" role="status" aria-busy={!isSettled} tabIndex={0}>
        {lacksSizes && view ? (
          <p className="muted">No column of sizes is chosen yet.</p>
        ) : (
          tried.value && <TrialSummary trial={tried.value} isRecognised={!shape} />
        )}
      </div>
      {othersWaiting && (
        <Check checked={forOthers} onChange={setForOthers}>
          Use the same for the other files with this layout
        </Check>
      )}
      {mayRemember && (
        <Check checked={remember} onChange={setRemember}>
          Make this the size column in Settings, for every file
        </Check>
      )}
    </Dialog>
  );
}
