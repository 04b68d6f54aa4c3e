import { range } from '../model/dictionary';
import { ok, type Outcome } from '../model/problem';
import type { ReferenceSet } from '../model/reference-set';
import type { Study } from '../model/study';
import type { Comparison, Matcher, MatchInputs } from './comparison';
import { indexFragments } from './fragment-index';
import { checkInputs, checkOutcome } from './input-checks';
import type { MatchSettings } from './match-settings';
import { FragmatchRule } from './rules/fragmatch/matcher';
import { IdentityRule } from './rules/identity/matcher';
import { TrampRule } from './rules/tramp/matcher';

/** What to compare. */
export interface CompareRequest {
  readonly study: Study;
  /** Positions in the study; by default every sample. */
  readonly samples?: readonly number[];
  readonly set: ReferenceSet;
  readonly settings: MatchSettings;
  readonly time: number;
  readonly provenance?: Comparison['provenance'];
}

/** The rule that the settings choose, ready for these inputs. */
export function matcherFor(inputs: MatchInputs): Matcher {
  return new { fragmatch: FragmatchRule, tramp: TrampRule, identity: IdentityRule }[
    inputs.settings.rule
  ](inputs);
}

/** Compares samples with a reference set. `onProgress` gets the share done, from 0 to 1. */
export function compare(
  {
    study,
    samples = range(study.samples.length),
    set,
    settings,
    time,
    provenance = [],
  }: CompareRequest,
  onProgress?: (share: number) => void,
): Outcome<Comparison> {
  const inputs = { study, set, settings, index: indexFragments(set) };
  const matcher = matcherFor(inputs);
  const problems = checkInputs(inputs, samples, matcher);
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) return { ok: false, problem: error };
  const results = samples.map((sample, done) => {
    if (done % 128 === 0) onProgress?.(done / samples.length);
    return { sample, matches: matcher.listed(sample) };
  });
  return ok({
    ...inputs,
    time,
    provenance,
    results,
    problems: [...problems, ...checkOutcome(inputs, results)],
  });
}
