import { decisionNotice } from '@core/analyses/decisions';
import { isWorkbookPath } from '@core/formats/tables/write-workbook';
import type { Comparison } from '@core/matching/comparison';
import { baseName } from '@core/model/paths';
import {
  presenceLines,
  presenceMatrix,
  richnessRows,
  type PresenceOptions,
} from '@core/outputs/results/presence';
import { Download } from 'lucide-react';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { app } from '../../store/app';
import { Button } from '../../ui/Button';
import { Check } from '../../ui/Check';
import { MenuButton } from '../../ui/MenuButton';
import { Pager } from '../../ui/Pager';
import { ProblemList } from '../../ui/ProblemList';
import { SelectField } from '../../ui/SelectField';
import { FigureView } from '../../ui/figures/FigureView';
import { rankFigure } from '../../ui/figures/rank-figure';
import { figureItems } from '../../ui/figures/save-figures';
import { useGroups } from '../../ui/use-groups';
import { useJob } from '../../ui/use-job';
import { PresenceGrid } from './PresenceGrid';

async function saveMatrix(
  name: string,
  comparison: Comparison,
  options: PresenceOptions,
): Promise<void> {
  const path = await app.saving.choosePath('matrix', name);
  if (!path) return;
  if (isWorkbookPath(path))
    await app.saving.writeMade(path, (control) =>
      app.background.run('presenceWorkbook', [baseName(path), comparison, options], control),
    );
  else {
    const matrix = presenceMatrix(comparison, options);
    await app.saving.writeTexts(
      path,
      presenceLines(matrix, options.naAsZero, '\r\n'),
      matrix.rows.length,
    );
  }
}

/** The presence matrix, by unit or group and by sample or pool, over its rank-frequency plot. */
export function PresenceView({ comparison }: { readonly comparison: Comparison }): ReactElement {
  const [byGroup, setByGroup] = useState(false);
  const [by, setBy] = useState('');
  const [naAsZero, setNaAsZero] = useState(false);
  const [page, setPage] = useState(0);
  const groups = useGroups(comparison.set, byGroup);
  const ready = !byGroup || groups !== undefined;
  const options = useMemo(
    () => ({ groups, by: by || undefined, naAsZero }),
    [groups, by, naAsZero],
  );
  const matrix = useMemo(() => presenceMatrix(comparison, options), [comparison, options]);
  const summed = useJob(
    useCallback(
      (signal: AbortSignal) =>
        app.background.run('summarisePresence', [comparison, options], { signal }),
      [comparison, options],
    ),
  );
  const totals = ready && !summed.stale ? summed.value : undefined;
  const from = page < matrix.columns.length ? page : 0;
  const drawRanks = useCallback(
    (width: number, height = 125) =>
      rankFigure(matrix.columns, totals!.frequency, by ? 'Pools' : 'Samples', width, height),
    [matrix, totals, by],
  );
  const others = totals
    ? [
        {
          label: 'Save as a workbook, with the settings…',
          action: () => saveMatrix('presence.xlsx', comparison, options),
        },
        {
          label: 'Save the richness…',
          action: () => app.saving.saveTable('richness.csv', richnessRows(matrix, totals)),
        },
        ...figureItems('the plot', 'rank-frequency', (width) => drawRanks(width, 400)),
      ]
    : [];

  return (
    <>
      <div className="bar fields" role="toolbar" aria-label="Presence">
        <Check checked={byGroup} onChange={setByGroup}>
          By group
        </Check>
        <span className="divider" />
        <SelectField
          label="Pool by"
          choices={['', ...comparison.study.infoColumns]}
          textOf={(column) => column || 'Nothing'}
          value={by}
          onChange={setBy}
        />
        <span className="divider" />
        <Check checked={naAsZero} onChange={setNaAsZero}>
          0 for not testable
        </Check>
        <span className="spacer" />
        <Pager
          what={byGroup ? 'Groups' : 'Units'}
          total={matrix.columns.length}
          from={from}
          onChange={setPage}
        />
        <span className="split-button">
          <Button
            icon={Download}
            disabled={!ready}
            title="Save the matrix as CSV"
            onClick={() => void saveMatrix('presence.csv', comparison, options)}
          >
            Save As…
          </Button>
          {totals && <MenuButton label="Save in another form" items={others} />}
        </span>
      </div>
      {ready ? (
        <PresenceGrid matrix={matrix} options={options} from={from} />
      ) : (
        <p className="empty">Grouping the units…</p>
      )}
      <section className="rank-plot" aria-label="Frequencies" tabIndex={0}>
        {totals && <ProblemList problems={[...totals.problems, ...decisionNotice(comparison)]} />}
        {totals && <FigureView label="How often each is present, by rank" draw={drawRanks} />}
      </section>
    </>
  );
}
