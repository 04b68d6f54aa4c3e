import { describeBounds } from '@core/model/bounds';
import { count, signed } from '@core/model/phrases';
import { predictionOf } from '@core/model/predicted';
import { unitLabel, type ReferenceSet } from '@core/model/reference-set';
import { expectationOf } from '@core/sequences/as-compared';
import { correctionsOf } from '@core/sequences/correction';
import { ladderRange } from '@core/sequences/ladder-range';
import { correctionSentence } from '@core/sequences/tables';
import { sort } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import { app } from '../../shell/app';
import { Button } from '../../ui/Button';
import { CommandButton } from '../../ui/CommandButton';
import { LiveField } from '../../ui/LiveField';
import { useWorkspace } from '../../ui/use-workspace';
import './sequences.css';

const MOST_ROWS = 300;

function applyRange(text: string): string | undefined {
  const [, min = NaN, max = NaN] = (/^\s*(\d+)\s*(?:-|–|to)\s*(\d+)\s*$/.exec(text) ?? []).map(
    Number,
  );
  if (text.trim() !== '' && !(min < max)) return 'Write it as 50-600, the smaller size first.';
  return void app.units.setSizeRange(min < max ? { min, max } : undefined);
}

/** How predicted units are compared, and the measured ones that this is learned from. */
export function CorrectionView({ set }: { readonly set: ReferenceSet }): ReactElement {
  const { sources, study } = useWorkspace(({ samples }) => samples);
  const corrections = useMemo(() => correctionsOf(set), [set]);
  const found = useMemo(
    () =>
      ladderRange(
        sources.map(({ table }) => table),
        study,
      ),
    [sources, study],
  );
  const pairs = sort(
    corrections.flatMap((own) => own.pairs),
    ({ disagrees }) => !disagrees,
    ({ error }) => -Math.abs(error),
  );
  return (
    <div className="correction-view fill stack" tabIndex={0}>
      <p>
        <strong>
          {count(set.units.filter(predictionOf).length, 'unit is', 'units are')} predicted from
          sequences.
        </strong>{' '}
        Unless you type others, their bounds are{' '}
        {describeBounds(expectationOf(set, corrections).bounds)} (bp).
      </p>
      <div className="form">
        <label htmlFor="ladder-range">The ladder covers (bp)</label>
        <LiveField
          id="ladder-range"
          size={12}
          placeholder={`${found.min}-${found.max}`}
          value={set.sizeRange ? `${set.sizeRange.min}-${set.sizeRange.max}` : ''}
          apply={applyRange}
          hint="A predicted fragment that could run outside this is not tested. Left blank, it follows the open samples."
        />
      </div>
      <h2>Correction</h2>
      {corrections.map((own) => (
        <p key={own.primer}>{correctionSentence(own)}</p>
      ))}
      {pairs.length === 0 ? (
        <>
          <p className="muted">
            Fragments do not run at exactly their lengths. Give some measured units their sequences,
            under the same names or ids, and the difference is learned from them.
          </p>
          <div>
            <CommandButton command="reference.sequences" look="">
              Add sequences…
            </CommandButton>
          </div>
        </>
      ) : (
        <table className="plain-table ruled" aria-label="Measured and predicted">
          <thead>
            <tr>
              <th>Unit</th>
              <th>Value set</th>
              <th className="number">Length</th>
              <th className="number">Measured</th>
              <th className="number">
                {corrections.some(({ line }) => line) ? 'Error after correction' : 'Error'}
              </th>
              <td />
            </tr>
          </thead>
          <tbody>
            {pairs
              .slice(0, MOST_ROWS)
              .map(({ unit, valueSet, length, measured, error, disagrees }, at) => (
                <tr key={at} className={disagrees ? 'warning' : undefined}>
                  <td>{unitLabel(set.units[unit]!)}</td>
                  <td>{set.valueSets[valueSet]!.name}</td>
                  <td className="number">{length}</td>
                  <td className="number">{measured}</td>
                  <td className="number">{signed(error, 1)}</td>
                  <td>
                    {disagrees && (
                      <>
                        Misidentified?{' '}
                        <Button
                          look="small"
                          onClick={() => app.units.detachSequence(set.units[unit]!.id)}
                        >
                          Detach
                        </Button>
                      </>
                    )}
                  </td>
                </tr>
              ))}
          </tbody>
        </table>
      )}
      {pairs.length > MOST_ROWS && (
        <p className="muted">
          These are the {MOST_ROWS} largest errors of {count(pairs.length, 'pair')}.
        </p>
      )}
    </div>
  );
}
