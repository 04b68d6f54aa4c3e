import { matcherFor } from '../../matching/compare';
import { indexFragments } from '../../matching/fragment-index';
import type { MatchSettings } from '../../matching/match-settings';
import { unitLabel, type ReferenceSet } from '../../model/reference-set';
import type { Study } from '../../model/study';

/** A sample of just the unit `pure` would also match the unit `also`; if `mutual`, the other way too. */
export interface LookAlike {
  readonly pure: number;
  readonly also: number;
  readonly mutual: boolean;
  readonly error: number;
}

/** The longest list of look-alikes that is made. */
export const MOST_LOOK_ALIKES = 5000;

/** The differently named units that the bounds and the rule in force cannot tell apart. */
export function lookAlikes(set: ReferenceSet, settings: MatchSettings): LookAlike[] {
  const index = indexFragments(set);
  const none = new Uint32Array(0);
  const study: Study = {
    files: [],
    valueSets: set.valueSets,
    samples: [],
    infoColumns: [],
    ...index.byUnit,
    height: index.byUnit.size,
    sourceFile: none,
    sourcePeak: none,
  };
  const matcher = matcherFor({ study, set, index, settings: { ...settings, partials: 0 } });
  const pairs = new Map<string, LookAlike>();
  for (let pure = 0; pure < set.units.length && pairs.size < MOST_LOOK_ALIKES; pure++) {
    for (const { unit: also, kind, error } of matcher.listed(pure)) {
      if (kind !== 'full' || unitLabel(set.units[pure]!) === unitLabel(set.units[also]!)) continue;
      const key = `${Math.min(pure, also)} ${Math.max(pure, also)}`;
      const reverse = pairs.get(key);
      pairs.set(key, reverse ? { ...reverse, mutual: true } : { pure, also, mutual: false, error });
    }
  }
  return [...pairs.values()].slice(0, MOST_LOOK_ALIKES);
}
