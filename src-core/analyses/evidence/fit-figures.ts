import type { FragmentFit } from '../../matching/fragment-fits';
import { spanLooksUncut } from '../../matching/uncut';
import { remembering } from '../../model/number-text';
import type { Study } from '../../model/study';
import { looksSplit } from './flags';

/** How a unit's fragments and their peaks look, taken together. */
interface FitFigures {
  /** The largest distance of any fragment, and of a matched one as a share of its bound. */
  readonly furthest: number;
  readonly tightest: number;
  /** Its tallest value set's height over its lowest's; NaN without heights. */
  readonly heightRatio: number;
  readonly hasSplitPeak: boolean;
  readonly isUncut: boolean;
}

/** Works out those figures in one pass, since a long list of matches spends much of its time here. */
export function fitFigures(study: Study, sample: number, fits: readonly FragmentFit[]): FitFigures {
  let furthest = 0;
  let tightest = 0;
  let hasSplitPeak = false;
  let shortest = Infinity;
  let longest = 0;
  let digests = 0;
  let tallest = 0;
  let lowest = Infinity;
  let height = 0;
  for (let at = 0; at < fits.length; at++) {
    const fit = fits[at]!;
    if (fit.peak < 0) continue;
    furthest = Math.max(furthest, Math.abs(fit.distance));
    if (fit.matched) {
      tightest = Math.max(tightest, Math.abs(fit.distance) / fit.bound || 0);
      height = Math.max(height, study.height[fit.peak]!);
      shortest = Math.min(shortest, study.size[fit.peak]!);
      longest = Math.max(longest, study.size[fit.peak]!);
      hasSplitPeak ||= looksSplit(study, sample, fit);
    }
    const endsValueSet = at + 1 === fits.length || fits[at + 1]!.valueSet !== fit.valueSet;
    if (!endsValueSet) continue;
    digests++;
    if (height > 0) {
      tallest = Math.max(tallest, height);
      lowest = Math.min(lowest, height);
    }
    height = 0;
  }
  return {
    furthest,
    tightest,
    heightRatio: tallest / lowest || NaN,
    hasSplitPeak,
    isUncut: spanLooksUncut(shortest, longest, digests),
  };
}

const signedAfterSpace = remembering((value) => (value > 0 ? ` +${value}` : ` ${value}`));

/** Each fragment's signed distance to its nearest peak: `ITS4_TaqI +0.12; ITS1F_TaqI -0.3 +1.1`. */
export function describeDistances(fits: readonly FragmentFit[]): string {
  let text = '';
  for (let at = 0; at < fits.length; at++) {
    const { valueSet, peak, distance } = fits[at]!;
    if (at === 0) text = valueSet.name;
    else if (valueSet !== fits[at - 1]!.valueSet) text += `; ${valueSet.name}`;
    text += peak < 0 ? ' NA' : signedAfterSpace(distance);
  }
  return text;
}
