import { count, withThousandsSeparators } from '@core/model/phrases';
import type { ReferenceUnit } from '@core/model/reference-set';
import { DEFAULT_BUILD } from '@core/reference/from-samples';
import { useCallback, useState, type ReactElement } from 'react';
import { app } from '../../shell/app';
import type { Question } from '../../shell/questions';
import { Button } from '../../ui/Button';
import { Check } from '../../ui/Check';
import { Dialog } from '../../ui/Dialog';
import { NumberField } from '../../ui/NumberField';
import { useJob } from '../../ui/use-job';
import { UnitChooser } from './UnitChooser';

/** The units that clean samples give, to look over before they are added. */
export function BuildDialog({ props: { study }, answer }: Question<'build'>): ReactElement {
  const [options, setOptions] = useState(DEFAULT_BUILD);
  const [ticked, setTicked] = useState<readonly ReferenceUnit[]>([]);
  const { value: built, stale } = useJob(
    useCallback(
      (signal: AbortSignal) => app.run('buildUnits', [study, options], { signal }),
      [study, options],
    ),
  );
  const units = built?.units.length ? ticked : [];
  return (
    <Dialog
      title="Add units from clean samples"
      width={940}
      height={640}
      onDismiss={() => answer()}
      buttons={
        <>
          <span className="spacer muted">
            {built &&
              `${withThousandsSeparators(built.units.length)} of ${count(study.samples.length, 'sample')} qualify`}
          </span>
          <Button onClick={() => answer()}>Cancel</Button>
          <Button
            look="primary"
            disabled={stale || units.length === 0}
            onClick={() => answer({ ...built!, units })}
          >
            Add {count(units.length, 'unit')}
          </Button>
        </>
      }
    >
      <p>
        A value set is clean when it has one peak, or its tallest is more than the ratio times the
        second. A sample with enough clean value sets becomes a unit of those peaks, named by its
        species.
      </p>
      <div className="row fields wrapping">
        <NumberField
          label="Ratio"
          zeroAllowed
          value={options.minRatio}
          onChange={(minRatio: number) => setOptions({ ...options, minRatio })}
        />
        <NumberField
          label="Clean value sets"
          wholeFrom={1}
          blank="All"
          value={options.minComb === 'all' ? null : options.minComb}
          onChange={(least: number | null) => setOptions({ ...options, minComb: least ?? 'all' })}
        />
        <Check
          checked={options.namedOnly}
          onChange={(namedOnly) => setOptions({ ...options, namedOnly })}
        >
          Only samples with a species
        </Check>
      </div>
      {built && <UnitChooser set={built} allTicked onChange={setTicked} />}
    </Dialog>
  );
}
