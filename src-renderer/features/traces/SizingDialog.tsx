import { LADDERS, parseStandard } from '@core/model/ladders';
import { count } from '@core/model/phrases';
import { formatSizes } from '@core/model/sizes';
import { DEFAULT_THRESHOLD } from '@core/traces/find-peaks';
import { useState, type ReactElement } from 'react';
import type { Question } from '../../shell/questions';
import { Button } from '../../ui/Button';
import { Check } from '../../ui/Check';
import { Dialog } from '../../ui/Dialog';
import { NumberField } from '../../ui/NumberField';
import { SelectField } from '../../ui/SelectField';

const OWN = 'My own sizes';

/** The size standard and the peak thresholds of raw traces. */
export function SizingDialog({
  props: { sizing, dyes, others, othersCorrected },
  answer,
}: Question<'sizing'>): ReactElement {
  const [name, setName] = useState(
    typeof sizing.standard === 'object' ? OWN : (sizing.standard ?? ''),
  );
  const [sizes, setSizes] = useState(
    typeof sizing.standard === 'object' ? formatSizes(sizing.standard) : '',
  );
  const [ladderDye, setLadderDye] = useState(sizing.ladderDye ?? '');
  const [thresholds, setThresholds] = useState(sizing.thresholds);
  const [dropArtefacts, setDropArtefacts] = useState(sizing.dropArtefacts ?? false);
  const [forAll, setForAll] = useState(true);
  const parsed =
    name === OWN ? parseStandard(sizes) : ({ ok: true, value: name || undefined } as const);
  const orFound = (choice: string): string => choice || 'Find it in each run';
  return (
    <Dialog
      title="Sizing"
      width={560}
      onDismiss={() => answer()}
      buttons={
        <>
          <Button onClick={() => answer()}>Cancel</Button>
          <Button
            look="primary"
            disabled={!parsed.ok}
            onClick={() =>
              parsed.ok &&
              answer({
                forAll,
                settings: {
                  standard: parsed.value,
                  ladderDye: ladderDye || undefined,
                  thresholds,
                  dropArtefacts,
                },
              })
            }
          >
            Size again
          </Button>
        </>
      }
    >
      <div className="form">
        <SelectField
          label="Size standard"
          choices={['', ...LADDERS.map((ladder) => ladder.name), OWN]}
          textOf={orFound}
          value={name}
          onChange={setName}
        />
        {name === OWN && (
          <>
            <label htmlFor="own-standard">Its sizes</label>
            <div>
              <textarea
                id="own-standard"
                rows={2}
                value={sizes}
                aria-invalid={!parsed.ok}
                onChange={({ target }) => setSizes(target.value)}
              />
              {!parsed.ok && <p className="note error">{parsed.message}</p>}
            </div>
          </>
        )}
        <SelectField
          label="Its dye"
          choices={['', ...dyes]}
          textOf={orFound}
          value={ladderDye}
          onChange={setLadderDye}
        />
        {dyes.map((dye) => (
          <NumberField
            key={dye}
            label={`Lowest ${dye} peak (RFU)`}
            wholeFrom={1}
            value={thresholds?.[dye] ?? DEFAULT_THRESHOLD}
            onChange={(least: number) => setThresholds({ ...thresholds, [dye]: least })}
          />
        ))}
      </div>
      <Check checked={dropArtefacts} onChange={setDropArtefacts}>
        Set aside the peaks flagged as spikes or pull-up
      </Check>
      <Check checked={forAll} onChange={setForAll}>
        Use this for {others > 0 && `the ${count(others, 'other open run')} and for `}runs opened
        later in this project
      </Check>
      {forAll && othersCorrected > 0 && (
        <p className="note muted">
          The {othersCorrected === 1 ? 'ladder' : 'ladders'} that you corrected by hand in{' '}
          {count(othersCorrected, 'other run')} will be kept.
        </p>
      )}
    </Dialog>
  );
}
