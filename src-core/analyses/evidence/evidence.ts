import { range, sum } from 'd3-array';
import {
  isCandidate,
  presentMatches,
  type Comparison,
  type SampleResult,
} from '../../matching/comparison';
import { fragmentFits, type FragmentFit } from '../../matching/fragment-fits';
import { errorLimitOf, ruleOf } from '../../matching/match-settings';
import type { Match } from '../../matching/matcher';
import type { Component } from '../../matching/mixture/components';
import { componentsByUnit, mixturesOf } from '../../matching/probabilities';
import { predictionOf } from '../../model/predicted';
import { negativeControls } from '../../model/roles';
import type { Groups } from '../../reference/grouping/groups';
import { explainedPeaks, heightShare } from './explained';
import { fitFigures } from './fit-figures';
import { controlFlags, FLAG_LIMITS, restsOnFailedRun, SURE, type Flag } from './flags';
import { PeakOwners } from './peak-owners';

/** What speaks for and against one match. A figure that is not defined is NaN. */
export interface MatchEvidence {
  readonly fits: readonly FragmentFit[];
  /** That the unit is in the sample, or one of those that the sample cannot tell from it. */
  readonly probability: number;
  /** The tolerance, in bp, below which a full match is lost, or from which another becomes one. */
  readonly flipsAt: number;
  /** How many of its peaks no other matching group claims. */
  readonly ownPeaks: number;
  /** Its tallest value set's height over its lowest's. */
  readonly heightRatio: number;
  readonly flags: readonly Flag[];
}

/** What is known of one sample's matches together. */
export interface SampleEvidence {
  /** How many of the matches that count are expected to be false. */
  readonly expectedByChance: number;
  readonly explainedHeight: number;
  of(match: Match): MatchEvidence;
  /** The units that the sample cannot tell from a match's. There can be thousands, so they are listed on demand. */
  lookAlikesOf(match: Match): number[];
}

/** What a genotype has in place of the figures that are about mixtures of species. */
const NO_FIGURES = {
  probability: NaN,
  flipsAt: NaN,
  ownPeaks: NaN,
  heightRatio: NaN,
} as const;

/** Makes the evidence of each sample. Without groups, a match's own peaks are not counted. */
export function evidenceFinder(
  comparison: Comparison,
  groups?: Groups,
): (result: SampleResult) => SampleEvidence {
  const { study, set, settings } = comparison;
  const isGenotype = ruleOf(settings).finds === 'individuals';
  const limit = errorLimitOf(settings);
  const fitsOf = fragmentFits(comparison);
  const mixtures = mixturesOf(comparison);
  const explainedIn = explainedPeaks(comparison);
  const controls = negativeControls(study.samples);
  const isPredicted = Uint8Array.from(set.units, (unit) =>
    Number(predictionOf(unit) !== undefined),
  );
  return (result) => {
    const { sample, matches } = result;
    const components = componentsByUnit(mixtures, sample);
    const hasAccepted = study.samples[sample]!.files.some((file) => study.files[file]!.accepted);
    const hasControls = controls.length > 0 && !controls.includes(sample);
    const known = new Map<number, FragmentFit[]>();
    const owners = new PeakOwners(study, sample);
    for (let at = 0; groups && at < matches.length; at++) {
      const { unit, kind } = matches[at]!;
      if (kind !== 'full') continue;
      const fits = fitsOf(sample, unit);
      known.set(unit, fits);
      owners.claim(fits, groups.group[unit]!);
    }

    const of = (match: Match): MatchEvidence => {
      const { unit, kind, testable, error } = match;
      const fits = known.get(unit) ?? fitsOf(sample, unit);
      const hasFailedRun = hasAccepted && restsOnFailedRun(study, fits);
      const ofControls =
        hasControls && isCandidate(match)
          ? controlFlags(
              fits,
              controls.map((control) => fitsOf(control, unit)),
            )
          : undefined;
      if (isGenotype) {
        const ofRuns: Flag[] = hasFailedRun ? ['failed-run'] : [];
        return { fits, ...NO_FIGURES, flags: ofRuns.concat(ofControls ?? []) };
      }
      const { furthest, tightest, heightRatio, hasSplitPeak, isUncut } = fitFigures(
        study,
        sample,
        fits,
      );
      const ownPeaks = groups ? owners.countOwn(fits, groups.group[unit]!) : NaN;
      const probability = components.get(unit)?.probability ?? NaN;
      const shareOfTolerance = limit === undefined ? tightest : error / limit;
      const isFull = kind === 'full';
      const flags: Flag[] = [];
      if (isFull && probability < SURE) flags.push('chance');
      if (isFull && shareOfTolerance > FLAG_LIMITS.shareOfTolerance) flags.push('near-limit');
      if (isFull && ownPeaks === 0) flags.push('no-own-peak');
      if (heightRatio > FLAG_LIMITS.heightRatio) flags.push('uneven-heights');
      if (hasSplitPeak) flags.push('split-peak');
      if (hasFailedRun) flags.push('failed-run');
      if (isFull && isUncut) flags.push('uncut');
      if (isPredicted[unit]) flags.push('predicted');
      if (ofControls) flags.push(...ofControls);
      return {
        fits,
        ownPeaks,
        heightRatio,
        probability,
        flipsAt: !testable ? NaN : limit === undefined ? furthest : error,
        flags,
      };
    };
    const calls = (): Set<Component> =>
      new Set(presentMatches(comparison, result).flatMap(({ unit }) => components.get(unit) ?? []));
    return {
      of,
      lookAlikesOf: ({ unit }) =>
        components.get(unit)?.units.filter((other) => other !== unit) ?? [],
      expectedByChance: mixtures.bySample[sample]
        ? sum(calls(), ({ probability }) => 1 - probability)
        : NaN,
      explainedHeight: heightShare(study, sample, explainedIn(result)),
    };
  };
}

const POWERS_OF_TEN = range(22).map((power) => 10 ** power);

/** A figure to three significant digits. */
export function threeDigits(value: number): number {
  if (!(value > 1e-18 && value < 1000)) return Number(value.toPrecision(3));
  // The same figure as through text, which is several times slower.
  const scale = POWERS_OF_TEN[2 - Math.floor(Math.log10(value))]!;
  return Math.round(value * scale) / scale;
}
