import type { Peaks } from '@core/model/peak-table';
import { Aside } from '@core/model/set-aside';
import type { ValueSetName } from '@core/model/value-set';
import { stretchOf } from '@core/outputs/samples/file-rows';
import type { Placement } from '@core/samples/mapping/mapping';
import { NEUTRAL } from '../../ui/figures/colours';
import type { Strip, StripPeak } from '../../ui/figures/profile-figure';

/** A plot of more peaks than this is a solid block, and slow to draw. */
const MOST_PEAKS = 3000;
const MOST_EMPTY_STRIPS = 8;

/** The strips of one sample in a file: its value sets, and one for peaks that have none. */
export function fileStrips(
  peaks: Peaks,
  placement: Placement,
  sample: number,
  valueSets: readonly ValueSetName[],
  colourOf: (name: string) => string,
): Strip[] | undefined {
  const strips = valueSets.map(({ name }) => ({
    name,
    colour: colourOf(name),
    peaks: [] as StripPeak[],
  }));
  const strays = { name: 'No value set', colour: NEUTRAL, peaks: [] as StripPeak[] };
  let drawn = 0;
  for (let [peak, end] = stretchOf(placement, sample); peak < end; peak++) {
    if (placement.sample[peak] !== sample) continue;
    const used = placement.aside[peak] === Aside.used;
    const stray = peaks.aside[peak] === Aside.used && placement.valueSet[peak] === -1;
    if (!used && !stray) continue;
    if (++drawn > MOST_PEAKS) return undefined;
    const strip = used ? strips[placement.valueSet[peak]!]! : strays;
    strip.peaks.push({ size: peaks.size[peak]!, height: peaks.height[peak]!, key: peak });
  }
  const shown =
    strips.length > MOST_EMPTY_STRIPS ? strips.filter((strip) => strip.peaks.length > 0) : strips;
  return strays.peaks.length > 0 || shown.length === 0 ? [...shown, strays] : shown;
}
