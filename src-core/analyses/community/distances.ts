import { sum } from 'd3-array';
import type { CommunityMatrix } from '../../model/community-matrix';
import { LIMITS } from '../../model/limits';
import { count, withThousandsSeparators } from '../../model/phrases';
import { failure, ok, type Outcome } from '../../model/problem';
import { brayCurtis } from '../../model/statistics';
import { distanceOf, subsetPhrase, type CommunityChoices, type DistanceId } from './choices';

/** The distances between all samples. That from `i` to `j` is at `i * count + j`. */
export interface Distances {
  readonly count: number;
  readonly values: Float64Array;
}

/** What each distance makes of a sample's values, and how it then measures two samples. */
const MEASURES: Record<
  DistanceId,
  {
    prepare(row: Float64Array): Float64Array;
    between(a: Float64Array, b: Float64Array): number;
  }
> = {
  bray: { prepare: (row) => row, between: brayCurtis },
  jaccard: {
    prepare: (row) => row.map((value) => Number(value > 0)),
    between(a, b) {
      let [shared, either] = [0, 0];
      for (let at = 0; at < a.length; at++) {
        shared += a[at]! * b[at]!;
        either += a[at]! + b[at]!;
      }
      return (either - 2 * shared) / (either - shared);
    },
  },
  hellinger: {
    prepare(row) {
      const total = sum(row);
      return row.map((value) => Math.sqrt(value / total));
    },
    between(a, b) {
      let squares = 0;
      for (let at = 0; at < a.length; at++) {
        const difference = a[at]! - b[at]!;
        squares += difference * difference;
      }
      return Math.sqrt(squares);
    },
  },
};

/** The distances between some rows, none of which is empty. */
function distancesBetween(rows: readonly Float64Array[], distance: DistanceId): Distances {
  const measure = MEASURES[distance];
  const prepared = rows.map((row) => measure.prepare(row));
  const count = rows.length;
  const values = new Float64Array(count * count);
  for (let i = 1; i < count; i++)
    for (let j = 0; j < i; j++)
      values[i * count + j] = values[j * count + i] = measure.between(prepared[i]!, prepared[j]!);
  return { count, values };
}

/** The chosen distances between a matrix's samples, if there are enough for an ordination or a test, and not too many. */
export function distancesOf(
  { rows }: CommunityMatrix,
  choices: CommunityChoices,
  fewest = 3,
): Outcome<Distances> {
  if (rows.length < fewest)
    return failure({
      code: 'too-few-samples',
      what: `${count(rows.length, 'sample is', 'samples are')} left to compare, and at least ${fewest} are needed.`,
      fix: choices.only
        ? `Only those ${subsetPhrase(choices.only)} are used. Take others, or see which were left out or pooled.`
        : 'See which were left out or pooled, and why.',
    });
  if (rows.length > LIMITS.comparedSamples)
    return failure({
      code: 'too-many-samples',
      what: `There are ${count(rows.length, 'sample')}, and distances are taken between ${withThousandsSeparators(LIMITS.comparedSamples)} at most.`,
      fix: 'Pool them, or take only some.',
    });
  const distances = distancesBetween(
    rows.map(({ values }) => values),
    distanceOf(choices),
  );
  return fewest < 3 || distances.values.some((distance) => distance > 1e-12)
    ? ok(distances)
    : failure({
        code: 'all-alike',
        what: 'All samples are exactly alike by this distance, so there is nothing to show or test.',
        fix: 'Try another distance, or other data.',
      });
}

/** Gower's centred matrix: the samples' inner products about their centroid, laid out as the distances are. */
export function centredProducts({ count, values }: Distances): Float64Array {
  const products = new Float64Array(values.length);
  const means = new Float64Array(count);
  for (let i = 0; i < count; i++)
    for (let at = i * count; at < (i + 1) * count; at++)
      means[i]! += (products[at] = -0.5 * values[at]! * values[at]!) / count;
  const grandMean = sum(means) / count;
  for (let i = 0; i < count; i++)
    for (let j = 0; j < count; j++) products[i * count + j]! += grandMean - means[i]! - means[j]!;
  return products;
}
