import type { Method } from '../model/distance-methods';

/** The matching rules, the default first. */
export const RULES = ['fragmatch', 'tramp', 'identity'] as const;

/** The settings that decide a comparison. */
export interface MatchSettings {
  readonly rule: (typeof RULES)[number];
  /** Multiplies the score of a value set all of whose fragments matched. */
  readonly weight: number;
  /** How many partial matches to list for a sample that has no full one. */
  readonly partials: number;
  /** A match needs an error below this, in bp. */
  readonly acceptError: number;
  /** How many value sets a sample and a unit must share to be tested. */
  readonly minComb: number | 'all';
  readonly method: Method;
  /** How many loci a pair must share; null for 5, or all where there are fewer. */
  readonly minLoci: number | null;
  /** How many loci may differ in a partial match. */
  readonly maxDifferences: number;
}

/** The settings of a first start. */
export const DEFAULT_MATCH_SETTINGS: MatchSettings = {
  rule: 'fragmatch',
  weight: 1,
  partials: 3,
  acceptError: 1.5,
  minComb: 4,
  method: 'maximum',
  minLoci: null,
  maxDifferences: 2,
};

const OF_RULE: Record<MatchSettings['rule'], readonly (keyof MatchSettings)[]> = {
  fragmatch: ['weight', 'partials'],
  tramp: ['acceptError', 'minComb', 'method'],
  identity: ['minLoci', 'maxDifferences', 'partials'],
};

/** The rule, and only those settings that it reads. */
export function settingsInUse(settings: MatchSettings): Partial<MatchSettings> {
  return Object.fromEntries(
    (['rule', ...OF_RULE[settings.rule]] as const).map((name) => [name, settings[name]]),
  );
}

/** Just the match settings among others. */
export function matchSettingsOf(settings: MatchSettings): MatchSettings {
  return { ...DEFAULT_MATCH_SETTINGS, ...settingsInUse(settings) };
}
