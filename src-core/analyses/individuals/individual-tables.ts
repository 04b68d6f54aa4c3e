import { group as groupBy, range } from 'd3-array';
import { listedQuoted } from '../../model/phrases';
import type { Problem } from '../../model/problem';
import type { ReferenceSet } from '../../model/reference-set';
import { hundredths } from '../../model/sizes';
import type { Study } from '../../model/study';
import type { Rows } from '../../model/table';
import type { Individuals } from './individuals';

/** Each sample with its individual, counted from 1. */
export function* individualRows({ samples }: Study, { bySample }: Individuals): Rows {
  yield ['sample', 'individual', 'flag', 'fits'];
  for (const [at, { individual, flag, fits }] of bySample.entries())
    yield [samples[at]!.name, individual + 1, flag, fits.map((other) => other + 1).join(' ')];
}

/** Names the samples that could not be given to an individual. */
export function individualProblems({ samples }: Study, { bySample }: Individuals): Problem[] {
  return (
    [
      ['ambiguous', 'fit more than one individual'],
      ['too few loci', 'have too few loci to be compared'],
    ] as const
  ).flatMap(([code, why]): Problem[] => {
    const names = samples.filter((_, at) => bySample[at]!.flag === code).map(({ name }) => name);
    const what = `Flagged and left on their own, because they ${why}: ${listedQuoted(names)}. Leave them out when you count individuals.`;
    return names.length > 0 ? [{ code, severity: 'warning', what }] : [];
  });
}

/** The individuals as a reference set, without the flagged samples. */
export function individualsAsSet(
  { samples, valueSets }: Study,
  { bySample, genotypes }: Individuals,
  bounds: string,
): ReferenceSet {
  const members = groupBy(
    range(samples.length).filter((at) => !bySample[at]!.flag),
    (at) => bySample[at]!.individual,
  );
  return {
    valueSets: valueSets.map((valueSet) => ({ indicators: [], ...valueSet })),
    defaultBounds: bounds,
    units: [...members].map(([individual, own]) => ({
      id: String(individual + 1),
      name: `Individual ${individual + 1}`,
      fragments: genotypes[individual]!.map((alleles) => alleles.map(hundredths)),
      info: { samples: own.map((at) => samples[at]!.name).join(', ') },
    })),
  };
}
