import { ownEntry } from '@core/model/dictionary';
import { valueSetsInForce } from '@core/project/project';
import { setOfSamples, sizesOfPeaks, tallestPeaks } from '@core/reference/from-samples';
import { Fragment, useMemo, useState, type ReactElement } from 'react';
import type { Question } from '../../shell/questions';
import { Button } from '../../ui/Button';
import { Check } from '../../ui/Check';
import { Dialog } from '../../ui/Dialog';
import { ProblemList } from '../../ui/ProblemList';
import { ProfilePlot } from '../../ui/figures/ProfilePlot';
import { valueSetColours } from '../../ui/figures/colours';
import { sampleStrips } from '../../ui/figures/sample-figures';
import { useProject } from '../../ui/use-workspace';

/** Makes a unit of one sample, from the peaks that are picked on its plot. */
export function AddSampleDialog({
  props: { study, sample },
  answer,
}: Question<'addSample'>): ReactElement {
  const [tallest] = useState(() => tallestPeaks(study, sample));
  const [picked, setPicked] = useState(tallest.peaks);
  const [name, setName] = useState(ownEntry(study.samples[sample]!.info, 'species') ?? '');
  const inForce = useProject(valueSetsInForce);
  const strips = useMemo(() => {
    const colourOf = valueSetColours(inForce, study.valueSets);
    return sampleStrips(study, sample, study.valueSets).map((strip) => ({
      ...strip,
      colour: colourOf(strip.name),
    }));
  }, [study, sample, inForce]);
  const toggle = (key: number): void =>
    setPicked(picked.includes(key) ? picked.filter((other) => other !== key) : [...picked, key]);
  const add = (): void => {
    const set = setOfSamples(study, [{ sample, fragments: sizesOfPeaks(study, sample, picked) }]);
    answer({ ...set, units: [{ ...set.units[0]!, name: name.trim() }] });
  };
  return (
    <Dialog
      title={`Add ${study.samples[sample]!.name} as a reference unit`}
      width={940}
      onDismiss={() => answer()}
      buttons={
        <>
          <Button onClick={() => answer()}>Cancel</Button>
          <Button look="primary" disabled={picked.length === 0} onClick={add}>
            Add unit
          </Button>
        </>
      }
    >
      <p>
        The ringed peaks become the unit’s fragments. Click a peak, or its size below, to take it or
        leave it.
      </p>
      {picked === tallest.peaks && <ProblemList problems={tallest.problems} />}
      <ProfilePlot
        label="The sample’s peaks"
        strips={strips}
        picked={picked}
        onPick={({ key }) => toggle(key)}
      />
      <div className="form">
        {strips.map(({ name, peaks }) => (
          <Fragment key={name}>
            <span>{name}</span>
            <div className="row wrapping" role="group" aria-label={name}>
              {peaks.slice(0, 200).map(({ key, size }) => (
                <Check key={key} checked={picked.includes(key)} onChange={() => toggle(key)}>
                  {size}
                </Check>
              ))}
            </div>
          </Fragment>
        ))}
        <label htmlFor="new-unit">Name</label>
        <input
          id="new-unit"
          type="text"
          autoFocus
          placeholder="Species or individual"
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </div>
    </Dialog>
  );
}
