import { indexFragments } from '../../matching/fragment-index';
import type { MatchData } from '../../matching/matcher';
import { firstAtLeast, nearestPeak } from '../../matching/sorted-sizes';
import { groupBy, ownEntry, range } from '../../model/dictionary';
import { naturalOrder } from '../../model/phrases';
import type { ReferenceSet } from '../../model/reference-set';
import { withoutFloatNoise } from '../../model/sizes';
import { evenlyChosen } from '../../model/statistics';
import { locateValueSets, NO_POOL, peakSpan, type Sample, type Study } from '../../model/study';
import { WHOLE_STUDY, type Correction } from '../../samples/steps/drift-correction';

/** How much larger a batch of samples reads than the reference set. */
export interface Drift {
  readonly batch: string;
  /** Positions in the study. */
  readonly samples: readonly number[];
  /** In bp. Absent where too little supports it. */
  readonly offset?: number;
  /** How many whole patterns fit at the best offset. */
  readonly support: number;
  /** The signed distances of those patterns' fragments. */
  readonly distances: readonly number[];
}

/** The batch of each file, where an info column's name could stand. */
export const BY_FILE = 'file';

const FURTHEST = 3.25;
/** How far from the offset a fragment of a fitting pattern may lie, and the scatter of a good fit, in bp. */
const WINDOW = 1;
const SCATTER = 0.5;
const MOST_SAMPLES = 300;
const DECOYS = 4;

/** A unit all of whose compared fragments lie at about one distance from peaks. */
interface Pattern {
  readonly unit: number;
  /** The peak that its first fragment fits. */
  readonly anchor: number;
  readonly distances: readonly number[];
}

function patternsIn({ study, set, index }: MatchData, samples: readonly number[]): Pattern[] {
  const places = locateValueSets(study, set.valueSets);
  const least = Math.max(
    2,
    Math.min(
      3,
      index.totals.reduce((most, total) => Math.max(most, total), 0),
    ),
  );
  const { start, size } = index.byUnit;
  const patterns: Pattern[] = [];
  for (const sample of samples) {
    const fedValueSets = places
      .map((place, valueSet) => ({
        valueSet,
        span: peakSpan(study, sample, place),
      }))
      .filter(({ span }) => span[1] > span[0]);
    const follow = (unit: number, guess: number, firstValueSet: number): number[] | undefined => {
      const distances: number[] = [];
      for (const { valueSet, span } of fedValueSets) {
        const cell = unit * places.length + valueSet;
        for (let at = start[cell]!; at < start[cell + 1]!; at++) {
          const distance =
            study.size[nearestPeak(study.size, size[at]! + guess, span[0], span[1])]! - size[at]!;
          if (valueSet < firstValueSet || Math.abs(distance - guess) > 2 * WINDOW) return undefined;
          distances.push(distance);
        }
      }
      return distances.length >= least ? distances : undefined;
    };
    for (const { valueSet, span } of fedValueSets) {
      const sorted = index.byValueSet[valueSet]!;
      for (let anchor = span[0]; anchor < span[1]; anchor++) {
        const here = study.size[anchor]!;
        for (
          let at = firstAtLeast(sorted.size, here - FURTHEST - 2, 0, sorted.size.length);
          sorted.size[at]! <= here + FURTHEST + 2;
          at++
        ) {
          const unit = sorted.unit[at]!;
          const distances =
            size[start[unit * places.length + valueSet]!] === sorted.size[at] &&
            follow(unit, here - sorted.size[at]!, valueSet);
          if (distances) patterns.push({ unit, anchor, distances });
        }
      }
    }
  }
  return patterns;
}

/** The patterns that fit at an offset. Units that look alike share a peak, and count once. */
function fitting(patterns: readonly Pattern[], offset: number): Pattern[] {
  return [
    ...new Map(
      patterns
        .filter(({ distances }) =>
          distances.every((distance) => Math.abs(distance - offset) <= WINDOW),
        )
        .map((pattern) => [pattern.anchor, pattern]),
    ).values(),
  ];
}

function bestOffset(patterns: readonly Pattern[]): number {
  const STEP = 0.02;
  const steps = Math.round((FURTHEST + 0.5) / STEP);
  const scores = new Float64Array(2 * steps + 1);
  for (const { distances } of patterns) {
    const mean = distances.reduce((sum, distance) => sum + distance) / distances.length;
    const spread =
      distances.reduce((sum, distance) => sum + (distance - mean) ** 2, 0) / distances.length;
    for (
      let at = Math.max(0, Math.round((mean - 1.5) / STEP) + steps);
      at < scores.length && (at - steps) * STEP < mean + 1.5;
      at++
    ) {
      scores[at]! += Math.exp(-(spread + ((at - steps) * STEP - mean) ** 2) / SCATTER ** 2);
    }
  }
  return withoutFloatNoise((scores.indexOf(Math.max(...scores)) - steps) * STEP);
}

/** The same fragments dealt out to other units: as common and as clustered, but in false patterns. */
function scrambled(set: ReferenceSet, turn: number): ReferenceSet {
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

function estimate(
  [inputs, ...decoys]: readonly [MatchData, ...MatchData[]],
  all: readonly number[],
): Omit<Drift, 'batch' | 'samples'> {
  const samples = evenlyChosen(all, MOST_SAMPLES);
  const patterns = patternsIn(inputs, samples);
  const offset = bestOffset(patterns);
  const found = fitting(patterns, offset);
  const byChance = Math.max(
    ...decoys
      .map((decoy) => patternsIn(decoy, samples))
      .map((broken) => fitting(broken, bestOffset(broken)).length),
  );
  // One organism alone cannot tell the instrument's drift from its own reference's error.
  const sizes = found.map(({ anchor }) => inputs.study.size[anchor]!).sort((a, b) => a - b);
  const organisms = sizes.filter((size, at) => at === 0 || size - sizes[at - 1]! > 2).length;
  const sound =
    found.length >= 5 &&
    organisms >= 2 &&
    found.length > byChance + 4 * Math.sqrt(byChance) &&
    Math.abs(offset) <= FURTHEST;
  return {
    offset: sound ? offset : undefined,
    support: found.length,
    distances: found.flatMap(({ distances }) => distances),
  };
}

/** The drift of each batch: of the whole study, of each file, or of each value of an info column. */
export function estimateDrift(study: Study, set: ReferenceSet, by?: string): Drift[] {
  const batchOf = ({ info, files }: Sample): string =>
    by === undefined
      ? WHOLE_STUDY
      : by === BY_FILE && !study.infoColumns.includes(by)
        ? files.map((file) => study.files[file]!.name).join(' + ')
        : ownEntry(info, by) || NO_POOL;
  const against = (other: ReferenceSet): MatchData => ({
    study,
    set: other,
    index: indexFragments(other),
  });
  const inputs = [
    against(set),
    ...range(DECOYS).map((turn) => against(scrambled(set, turn))),
  ] as const;
  const batches = [...groupBy(study.samples.keys(), (at) => batchOf(study.samples[at]!))].sort(
    ([a], [b]) => naturalOrder(a, b),
  );
  return batches.map(([batch, samples]) => ({ batch, samples, ...estimate(inputs, samples) }));
}

/** The corrections that take some drifts out. */
export function correctionsFor(study: Study, drifts: readonly Drift[]): Correction[] {
  return drifts.map(({ batch, offset, samples }) => ({
    batch,
    offset,
    samples: samples.map((at) => study.samples[at]!.id),
  }));
}
