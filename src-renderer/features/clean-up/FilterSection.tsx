import { count, withThousandsSeparators } from '@core/model/phrases';
import { Aside } from '@core/model/set-aside';
import { withoutFloatNoise } from '@core/model/sizes';
import type { Samples } from '@core/project/engine/samples';
import type { PeakLimits } from '@core/samples/steps/peak-limits';
import { sum } from 'd3-array';
import { Fragment, useMemo, type ReactElement } from 'react';
import { app } from '../../shell/app';
import { Check } from '../../ui/Check';
import { NumberField } from '../../ui/NumberField';
import { useProject, useWorkspace } from '../../ui/use-workspace';
import { kindOfProject } from '../../workspace/project-kind';
import { BeforeAndAfter } from './BeforeAndAfter';
import { areCalled } from '@core/samples/genotypes/calling-options';

/** A filter's field. */
interface Filter {
  readonly label: string;
  /** What it does, for as long as it is off. */
  readonly hint: string;
  readonly value: number | undefined;
  readonly change: (value: number | undefined) => void;
  readonly faultOf?: (value: number) => string | undefined;
  readonly most?: number;
  readonly removed: number;
}

/** How many peaks each filter has set aside. The two limits on the size share a reason, and are told apart here. */
function countsOf(
  { sources, placements }: Samples,
  minSize = 0,
): { byReason: Uint32Array; tooSmall: number } {
  const byReason = new Uint32Array(256);
  let tooSmall = 0;
  placements.forEach(({ aside, sample, valueSet }, file) => {
    const { size } = sources[file]!.peaks;
    for (let peak = 0; peak < aside.length; peak++) {
      if (sample[peak]! < 0 || valueSet[peak]! < 0) continue;
      byReason[aside[peak]!]!++;
      if (aside[peak] === Aside.outsideRange && size[peak]! < minSize) tooSmall++;
    }
  });
  return { byReason, tooSmall };
}

/** The filters that have a number, in the order in which they are taken; and how many peaks the noise filter then removes. */
function useFilters(): { filters: Filter[]; asNoise: number } {
  const samples = useWorkspace(({ samples }) => samples);
  const kind = useWorkspace(kindOfProject);
  const { limits, splitPeaks, leastShare, stutter } = useProject(({ steps }) => steps);
  const { byReason, tooSmall } = useMemo(
    () => countsOf(samples, samples.options.steps?.limits?.minSize),
    [samples],
  );
  const limit = (name: keyof PeakLimits): Pick<Filter, 'value' | 'change'> => ({
    value: limits?.[name],
    change: (value) => app.samples.limitPeaks({ [name]: value }),
  });
  const ofStutter: Filter = {
    label: 'Stutter below (%)',
    hint: 'Of the height of a peak just behind it',
    value: stutter && withoutFloatNoise(stutter.share * 100),
    change: (percent) => app.samples.filterStutter(percent && withoutFloatNoise(percent / 100)),
    most: 99,
    removed: byReason[Aside.stutter]!,
  };
  const filters = [
    {
      label: 'Smallest size (bp)',
      hint: 'Leaves out primer peaks',
      ...limit('minSize'),
      faultOf: (size: number) =>
        size > (limits?.maxSize ?? Infinity) ? 'It cannot be above the largest size.' : undefined,
      removed: tooSmall,
    },
    {
      label: 'Largest size (bp)',
      hint: 'Leaves out badly sized fragments',
      ...limit('maxSize'),
      faultOf: (size: number) =>
        size < (limits?.minSize ?? 0) ? 'It cannot be below the smallest size.' : undefined,
      removed: byReason[Aside.outsideRange]! - tooSmall,
    },
    {
      label: 'Lowest height',
      hint: 'Leaves out noise',
      ...limit('minHeight'),
      removed: byReason[Aside.tooLow]!,
    },
    {
      label: 'Join split peaks within (bp)',
      hint: 'The taller takes in the lower',
      value: splitPeaks?.within,
      change: app.samples.joinSplitPeaks,
      removed: byReason[Aside.joined]!,
    },
    {
      label: 'Least share of the run (%)',
      hint: 'Of its dye’s total area, or height',
      value: leastShare?.percent,
      change: app.samples.filterByShare,
      most: 99,
      removed: byReason[Aside.smallShare]!,
    },
    // Calling needs the stutter.
    ...((kind === 'individuals' && !areCalled(samples.options.valueSets)) || stutter
      ? [ofStutter]
      : []),
  ];
  return { filters, asNoise: byReason[Aside.noise]! };
}

/** The peak filters with what each removes, beside one sample before and after them. */
export function FilterSection(): ReactElement {
  const { filters, asNoise } = useFilters();
  const noise = useProject(({ steps }) => steps.noise);
  const kind = useWorkspace(kindOfProject);
  const ploidy = useProject(({ ploidy }) => ploidy);
  const used = useWorkspace(({ samples }) => samples.study.size.length);
  const removed = sum(filters, (filter) => filter.removed) + asNoise;
  return (
    <section className="stack" aria-label="Peak filters">
      <h2>Peak filters</h2>
      <div className="beside">
        <div className="stack">
          <div className="filters">
            {filters.map(({ label, hint, value, change, faultOf, most, removed }) => (
              <Fragment key={label}>
                <NumberField
                  label={label}
                  blank="Off"
                  faultOf={faultOf}
                  most={most}
                  value={value ?? null}
                  onChange={(typed: number | null) => change(typed ?? undefined)}
                />
                {value === undefined ? (
                  <p className="muted">{hint}</p>
                ) : (
                  <p>
                    Removes <strong>{count(removed, 'peak')}</strong>
                  </p>
                )}
              </Fragment>
            ))}
            {(kind !== 'individuals' || noise) && (
              <>
                <Check checked={noise !== undefined} onChange={app.samples.filterNoise}>
                  Noise filter
                </Check>
                {noise ? (
                  <p>
                    Removes <strong>{count(asNoise, 'peak')}</strong>
                  </p>
                ) : (
                  <p className="muted">For exports that still hold their noise</p>
                )}
              </>
            )}
            {(kind === 'individuals' || ploidy !== undefined) && (
              <>
                <NumberField
                  label="Ploidy"
                  wholeFrom={1}
                  blank="Auto"
                  value={ploidy ?? null}
                  onChange={(most: number | null) => app.samples.setPloidy(most ?? undefined)}
                />
                <p className="muted">The most alleles that a locus can have</p>
              </>
            )}
          </div>
          <p role="status">
            <strong>
              {removed > 0
                ? `${count(used + removed, 'peak')} before, and ${withThousandsSeparators(used)} after.`
                : `All ${count(used, 'peak')} are used.`}
            </strong>{' '}
            <span className="muted">Your files stay as they are.</span>
          </p>
        </div>
        <BeforeAndAfter />
      </div>
    </section>
  );
}
