import { withThousandsSeparators } from '@core/model/phrases';
import type { ReferenceUnit } from '@core/model/reference-set';
import { useState, type ReactElement } from 'react';
import type { Question } from '../../shell/questions';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { UnitChooser } from './UnitChooser';

/** Chooses the units that stay in a set. */
export function SubsetDialog({ props: { set }, answer }: Question<'subset'>): ReactElement {
  const [search, setSearch] = useState('');
  const [ticked, setTicked] = useState<readonly ReferenceUnit[]>([]);
  const unticked = (): ReferenceUnit[] => {
    const gone = new Set(ticked);
    return set.units.filter((unit) => !gone.has(unit));
  };
  return (
    <Dialog
      title="Keep some units"
      width={940}
      height={640}
      onDismiss={() => answer()}
      buttons={
        <>
          <span className="spacer muted">
            {withThousandsSeparators(ticked.length)} of {withThousandsSeparators(set.units.length)}{' '}
            ticked
          </span>
          <Button onClick={() => answer()}>Cancel</Button>
          <Button disabled={ticked.length === 0} onClick={() => answer(unticked())}>
            Delete these
          </Button>
          <Button look="primary" disabled={ticked.length === 0} onClick={() => answer(ticked)}>
            Keep only these
          </Button>
        </>
      }
    >
      <p>Tick the units. The file stays as it is until you save; Save As keeps both sets.</p>
      <input
        type="search"
        aria-label="Search units"
        placeholder="Search units"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <UnitChooser set={set} search={search} onChange={setTicked} />
    </Dialog>
  );
}
