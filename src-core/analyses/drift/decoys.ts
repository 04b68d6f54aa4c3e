import { max, median, range } from 'd3-array';
import { randomLcg } from 'd3-random';
import { indexFragments } from '../../matching/fragment-index';
import type { MatchData } from '../../matching/matcher';
import type { ReferenceSet } from '../../model/reference-set';
import { locateValueSets, peakSpan } from '../../model/study';

/** How real patterns are told from chance. */
export interface ChanceTest {
  /** Whether each unit is compared in just one value set. */
  readonly inOneValueSet: boolean;
  /** How many fragments make a pattern. */
  readonly leastFragments: number;
  /** Sets as dense and as clustered as the real one, but with false patterns. Each is made when first needed. */
  readonly decoys: readonly (() => MatchData)[];
}

const DEALT_DECOYS = 4;
/** A peak that recurs in many samples favours one of these at a time, so it takes more of them. */
const MOVED_DECOYS = 40;
/** Beyond the search for the offset, but still within a cluster of common sizes, in bp. */
const MOVE = { least: 7, most: 20 };

/** The same fragments, dealt out to other units value set by value set. */
function dealtOut(set: ReferenceSet, turn: number): ReferenceSet {
  const { units } = set;
  const step = 1 + Math.floor((units.length * (turn + 1)) / 23);
  return {
    ...set,
    units: units.map((unit, at) => ({
      ...unit,
      fragments: unit.fragments.map(
        (_, valueSet) => units[(at + valueSet * step) % units.length]!.fragments[valueSet]!,
      ),
    })),
  };
}

/** Each unit moved by a distance of its own, with its fragments as far apart as they were. */
function moved(set: ReferenceSet, turn: number): ReferenceSet {
  const random = randomLcg((turn + 1) / (MOVED_DECOYS + 1));
  return {
    ...set,
    units: set.units.map((unit) => {
      const distance =
        (MOVE.least + random() * (MOVE.most - MOVE.least)) * (random() < 0.5 ? -1 : 1);
      return {
        ...unit,
        fragments: unit.fragments.map((sizes) => sizes.map((size) => size + distance)),
      };
    }),
  };
}

/** The test for a set in a study. Dealing out breaks only patterns that span value sets, so others are moved. */
export function chanceTestFor({ study, set, index }: MatchData): ChanceTest {
  const isFed = locateValueSets(study, set.valueSets).map((place) =>
    study.samples.some(
      (_, sample) => peakSpan(study, sample, place).reduce((from, to) => to - from) > 0,
    ),
  );
  const compared = set.units.map(({ fragments }) =>
    fragments.filter(({ length }, at) => length > 0 && isFed[at]),
  );
  const inOneValueSet = compared.every(({ length }) => length <= 1);
  const [decoyCount, makeDecoy] = inOneValueSet ? [MOVED_DECOYS, moved] : [DEALT_DECOYS, dealtOut];
  const usualFragments = inOneValueSet
    ? Math.floor(median(compared, ([sizes]) => sizes?.length) ?? 1)
    : Math.max(2, max(index.totals) ?? 0);
  return {
    inOneValueSet,
    leastFragments: Math.min(3, usualFragments),
    decoys: range(decoyCount).map((turn) => {
      let made: MatchData | undefined;
      return () => {
        if (made) return made;
        const decoy = makeDecoy(set, turn);
        return (made = { study, set: decoy, index: indexFragments(decoy) });
      };
    }),
  };
}
