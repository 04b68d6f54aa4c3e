import { max, min, range } from 'd3-array';
import { emptyUnitWarning } from '../matching/input-checks';
import { boundAt, checkedBounds, formatBounds, type Bounds } from '../model/bounds';
import { count, listed, listedQuoted } from '../model/phrases';
import { isTestable, PREDICTED_BOUNDS, predictionOf, type SizeRange } from '../model/predicted';
import type { Problem } from '../model/problem';
import { fragmentCount, NO_SIZES, unitLabel, type ReferenceSet } from '../model/reference-set';
import { hundredths } from '../model/sizes';
import { correctionsOf, expectedSize, primerOf, type Correction } from './correction';

/** A correction holds this far beyond the lengths that it was learned on, as a factor. */
const REACH = 1.2;

/** The bounds of predicted units: narrower where every primer that they have has a correction. */
function predictedBounds(set: ReferenceSet, corrections: readonly Correction[]): string {
  const predicted = set.units.filter(predictionOf);
  const used = range(set.valueSets.length).filter((at) =>
    predicted.some(({ fragments }) => fragments[at]!.length > 0),
  );
  const own =
    used.length > 0
      ? used.map((at) => corrections.find(({ primer }) => primer === primerOf(set, at)))
      : corrections;
  if (own.length === 0 || !own.every((correction) => correction?.line)) return PREDICTED_BOUNDS;
  const [from, to] = [
    Math.round(max(own, (each) => each!.line!.from)! / REACH),
    Math.round(min(own, (each) => each!.line!.to)! * REACH),
  ];
  const starting = checkedBounds(PREDICTED_BOUNDS);
  const ends = [...new Set([from, to, ...starting.map(({ upTo }) => upTo), to + 1000])].sort(
    (a, b) => a - b,
  );
  const steps = ends.map((upTo) => ({
    upTo,
    error: upTo > from && upTo <= to ? max(own, (each) => each!.bound)! : boundAt(starting, upTo),
  }));
  return formatBounds(steps.filter(({ error }, at) => error !== steps[at + 1]?.error));
}

/** How a set's predicted lengths are read against measured sizes. */
export interface Expectation {
  readonly bounds: Bounds;
  /** The size that a length in a value set, by its name, is expected to run at. */
  sizeOf(length: number, primer: string): number;
}

/** What a set has learned of how lengths run; without one, that they run as they are. */
export function expectationOf(
  set?: ReferenceSet,
  corrections = set ? correctionsOf(set) : [],
): Expectation {
  const lines = new Map(corrections.map(({ primer, line }) => [primer, line]));
  return {
    bounds: checkedBounds(set ? predictedBounds(set, corrections) : PREDICTED_BOUNDS),
    sizeOf: (length, primer) => hundredths(expectedSize(length, lines.get(primer))),
  };
}

/** The warning of measured units that their sequences contradict. */
export function disagreements(
  { units }: ReferenceSet,
  corrections: readonly Correction[],
): Problem[] {
  const names = [
    ...new Set(
      corrections.flatMap(({ pairs }) =>
        pairs.flatMap(({ unit, disagrees }) => (disagrees ? unit : [])),
      ),
    ),
  ].map((at) => unitLabel(units[at]!));
  const what = `The measured sizes of ${listedQuoted(names)} are far from those of the attached ${names.length > 1 ? 'sequences' : 'sequence'}, so one of the two may be misidentified.`;
  return names.length > 0
    ? [
        {
          code: 'sequence-disagrees',
          severity: 'warning',
          what,
          fix: 'The pairs are under Reference ▸ Edit ▸ Sequences.',
        },
      ]
    : [];
}

/** A set as it is compared, with what a result must say of that. */
export interface ComparedSet {
  readonly set: ReferenceSet;
  readonly problems: readonly Problem[];
  readonly sentences: readonly string[];
}

/** A set whose predicted units are corrected, and have only the fragments that a ladder can show. A set without any is returned as it is. */
export function setAsCompared(set: ReferenceSet, ladderRange: () => SizeRange): ComparedSet {
  const corrections = correctionsOf(set);
  const predicted = set.units.filter(predictionOf).length;
  if (predicted === 0) return { set, problems: disagreements(set, corrections), sentences: [] };
  const covered = ladderRange();
  const expectation = expectationOf(set, corrections);
  const learned = formatBounds(expectation.bounds);
  const primers = set.valueSets.map((_, at) => primerOf(set, at));
  const parsed = new Map<string, Bounds>();
  let [untested, emptied] = [0, 0];
  const units = set.units.map((unit) => {
    if (!predictionOf(unit)) return unit;
    // Bounds that the user typed stay.
    const text =
      unit.bounds === undefined || unit.bounds === PREDICTED_BOUNDS ? learned : unit.bounds;
    const bounds = parsed.get(text) ?? parsed.set(text, checkedBounds(text)).get(text)!;
    const fragments = unit.fragments.map((lengths, at) => {
      const sizes = lengths
        .map((length) => expectation.sizeOf(length, primers[at]!))
        .filter((size) => isTestable(size, boundAt(bounds, size), covered));
      return sizes.length > 0 ? sizes : NO_SIZES;
    });
    const compared = { ...unit, bounds: text, fragments };
    untested += fragmentCount(unit) - fragmentCount(compared);
    emptied += Number(fragmentCount(compared) === 0 && fragmentCount(unit) > 0);
    return compared;
  });
  const empty = set.units.filter((unit) => predictionOf(unit) && fragmentCount(unit) === 0);
  const span = `${covered.min} to ${covered.max} bp`;
  const inUse = corrections.filter(({ line }) => line);
  const problems: Problem[] =
    untested === 0
      ? []
      : [
          {
            code: 'beyond-ladder',
            severity: emptied > 0 ? 'warning' : 'notice',
            what: `${count(untested, 'predicted fragment')} could run outside ${span}, and ${untested === 1 ? 'is' : 'are'} not tested${emptied > 0 ? `. That leaves ${count(emptied, 'unit')} with none, and so not testable` : ''}.`,
            fix: 'If your ladder covers other sizes, say so under Reference ▸ Edit ▸ Sequences.',
          },
        ];
  return {
    set: { ...set, units },
    problems: [...disagreements(set, corrections), ...emptyUnitWarning(empty), ...problems],
    sentences: [
      `The sizes of ${count(predicted, 'reference unit')} were predicted from sequences and not measured; their fragments were tested only where they were sure to lie within ${span}.`,
      ...(inUse.length > 0
        ? [
            `Predicted lengths were corrected by a robust line on their logarithm, learned from measured units with sequences: ${listed(inUse.map(({ primer, pairs, errorAfter }) => `${primer} from ${count(pairs.length, 'fragment')} (mean error on left-out units ${errorAfter!.toFixed(2)} bp)`))}.`,
          ]
        : []),
    ],
  };
}
