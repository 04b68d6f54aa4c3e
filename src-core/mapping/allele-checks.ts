import { rowsPhrase } from '../formats/peaks/row-problems';
import { distinctAlleles, GENOTYPE_BOUNDS } from '../identity/alleles';
import { checkedBounds } from '../model/bounds';
import { groupBy, range } from '../model/dictionary';
import type { Peaks } from '../model/peak-table';
import { count, listedQuoted, quoted } from '../model/phrases';
import type { Problem } from '../model/problem';
import { Aside } from '../model/set-aside';
import { peakSpan, type Study } from '../model/study';
import type { Placement } from './mapping';

/** How far in front of an allele its stutter can lie: one repeat of up to 6 bp. */
export const STUTTER_REACH = 6.5;

/** Sets aside each peak that is just in front of one that it is less than this share of. */
export function filterStutter(
  peaks: Peaks,
  { sample, valueSet, aside }: Placement,
  share: number | undefined,
): Problem[] {
  if (share === undefined) return [];
  const used = range(peaks.count).filter((peak) => aside[peak] === Aside.used);
  const stutter = [
    ...groupBy(
      used,
      (peak) => `${sample[peak]} ${valueSet[peak]} ${peaks.run.codes[peak]}`,
    ).values(),
  ].flatMap((own) =>
    own.filter((peak) =>
      own.some(
        (other) =>
          peaks.size[other]! > peaks.size[peak]! &&
          peaks.size[other]! - peaks.size[peak]! <= STUTTER_REACH &&
          peaks.height[peak]! < share * peaks.height[other]!,
      ),
    ),
  );
  for (const peak of stutter) aside[peak] = Aside.stutter;
  const problems: Problem[] = [];
  if (stutter.length > 0)
    problems.push({
      code: 'filtered',
      severity: 'notice',
      what: `Set aside by the stutter filter: ${rowsPhrase(
        peaks,
        stutter.sort((a, b) => a - b),
      )}.`,
    });
  if (used.some((peak) => Number.isNaN(peaks.height[peak])))
    problems.push({
      code: 'no-heights',
      severity: 'warning',
      what: 'The stutter filter cannot judge peaks whose height is not known.',
    });
  return problems;
}

/** Names the samples that have more alleles at one of these loci than the ploidy allows. */
export function ploidyProblems(
  study: Study,
  isLocus: (valueSet: number) => boolean,
  ploidy: number,
): Problem[] {
  const bounds = checkedBounds(GENOTYPE_BOUNDS);
  const loci = range(study.valueSets.length).filter(isLocus);
  return (loci.length > 0 ? study.samples : []).flatMap(({ name }, sample): Problem[] => {
    const crowded = loci.filter((locus) => {
      const [from, to] = peakSpan(study, sample, locus);
      return (
        to - from > ploidy && distinctAlleles(study.size.subarray(from, to), bounds).length > ploidy
      );
    });
    const what = `Sample ${quoted(name)} has more than ${count(ploidy, 'allele')} at ${listedQuoted(crowded.map((locus) => study.valueSets[locus]!.name))}, which its ploidy does not allow. It may be a mixture, or have stutter.`;
    return crowded.length > 0
      ? [
          {
            code: 'too-many-alleles',
            severity: 'warning',
            what,
            fix: 'The stutter filter and the ploidy are under Samples ▸ All Samples ▸ Peak filters.',
          },
        ]
      : [];
  });
}
