import { group as groupBy, range } from 'd3-array';
import { allelesOf, GENOTYPE_BOUNDS, Locus, locusState, neededLoci } from '../../model/alleles';
import { checkedBounds } from '../../model/bounds';
import type { Study } from '../../model/study';

/** When two samples count as one individual. */
export interface IndividualOptions {
  /** Only identical genotypes, a missing locus counting as a value. */
  readonly exact: boolean;
  readonly minLoci: number | null;
  /** How many loci may differ by dropout. */
  readonly maxDifferences: number;
  readonly bounds: string;
}

/** The options of a first try. */
export const DEFAULT_INDIVIDUALS: IndividualOptions = {
  exact: false,
  minLoci: null,
  maxDifferences: 2,
  bounds: GENOTYPE_BOUNDS,
};

/** A study's samples as individuals, which are numbered from 0 by their first sample. */
export interface Individuals {
  readonly bySample: readonly {
    readonly individual: number;
    /** A flagged sample is left as an individual of its own. */
    readonly flag?: 'ambiguous' | 'too few loci';
    /** For an ambiguous sample, the individuals that it fits. */
    readonly fits: readonly number[];
  }[];
  /** Each individual's fullest alleles at each locus. */
  readonly genotypes: readonly Genotype[];
}

type Genotype = readonly (readonly number[])[];

interface Group {
  readonly founder: number;
  genotype: Genotype;
}

const MOST_ROUNDS = 10;

/** Groups samples into individuals or genets. Each starts from its most complete sample, and the rest join. */
export function findIndividuals(study: Study, options: IndividualOptions): Individuals {
  const bounds = checkedBounds(options.bounds);
  const genotypes = study.samples.map((_, sample) =>
    study.valueSets.map((_, locus) => allelesOf(study, sample, locus, bounds)),
  );
  const typed = genotypes.map((own) => own.filter(({ length }) => length > 0).length);
  const alleles = genotypes.map((own) => own.flat().length);
  const needed = options.exact
    ? 0
    : Math.max(
        1,
        neededLoci(
          options.minLoci,
          study.valueSets.filter((_, locus) => genotypes.some((own) => own[locus]!.length > 0))
            .length,
        ),
      );
  const fits = (one: Genotype, other: Genotype): boolean => {
    let [compared, dropouts] = [0, 0];
    for (let locus = 0; locus < one.length; locus++) {
      const state = locusState(one[locus]!, other[locus]!, bounds);
      if (
        state === Locus.mismatch ||
        (options.exact && one[locus]!.length !== other[locus]!.length)
      )
        return false;
      if (state === Locus.dropout && ++dropouts > options.maxDifferences) return false;
      if (state !== Locus.missing) compared++;
    }
    return compared >= needed;
  };
  const fullest = (one: Genotype, other: Genotype): Genotype =>
    one.map((own, locus) => (other[locus]!.length > own.length ? other[locus]! : own));

  const order = range(genotypes.length)
    .filter((sample) => typed[sample]! >= needed)
    .sort((a, b) => typed[b]! - typed[a]! || alleles[b]! - alleles[a]!);
  let groups: Group[] = [];
  const groupOf = new Map<number, Group>();
  const fitting = (sample: number): Group[] =>
    groups.filter(({ genotype }) => fits(genotypes[sample]!, genotype));
  const gather = (samples: readonly number[]): void => {
    groups = [];
    groupOf.clear();
    for (const sample of samples) {
      const [only, second] = fitting(sample);
      if (second && !options.exact) continue;
      if (only) only.genotype = fullest(only.genotype, genotypes[sample]!);
      groupOf.set(
        sample,
        only ?? groups[groups.push({ founder: sample, genotype: genotypes[sample]! }) - 1]!,
      );
    }
  };
  // A founder with a dropout may turn out to fit a second individual, and must then found none.
  const isTorn = ({ founder, genotype }: Group): boolean =>
    genotype.flat().length > alleles[founder]! && fitting(founder).length > 1;
  for (let left = order, round = 0, settled = false; !settled && round < MOST_ROUNDS; round++) {
    gather(left);
    const torn = new Set(groups.filter(isTorn).map(({ founder }) => founder));
    left = left.filter((sample) => !torn.has(sample));
    settled = torn.size === 0;
  }
  // A sample may also fit an individual that was founded after it had joined another.
  const doubtful = new Map<number, Group[]>();
  for (const sample of options.exact ? [] : order) {
    const all = groupOf.get(sample)?.founder === sample ? [] : fitting(sample);
    if (all.length > 1 || (!groupOf.has(sample) && all.length === 0)) doubtful.set(sample, all);
    else if (all[0]) groupOf.set(sample, all[0]);
  }

  const ownerOf = (sample: number): number =>
    doubtful.has(sample) ? sample : (groupOf.get(sample)?.founder ?? sample);
  const members = groupBy(genotypes.keys(), ownerOf);
  const numbers = new Map([...members.keys()].map((owner, at) => [owner, at]));
  return {
    bySample: genotypes.map((_, sample) => ({
      individual: numbers.get(ownerOf(sample))!,
      flag: doubtful.has(sample)
        ? 'ambiguous'
        : typed[sample]! < needed
          ? 'too few loci'
          : undefined,
      fits: (doubtful.get(sample) ?? [])
        .map(({ founder }) => numbers.get(founder)!)
        .sort((a, b) => a - b),
    })),
    genotypes: [...members.values()].map((own) =>
      own.map((sample): Genotype => genotypes[sample]!).reduce(fullest),
    ),
  };
}
