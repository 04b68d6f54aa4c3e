import { range } from 'd3-array';
import { ok, type Outcome } from '../model/problem';
import type { ReferenceSet } from '../model/reference-set';
import type { Study } from '../model/study';
import type { Comparison, MatchInputs } from './comparison';
import { indexFragments } from './fragment-index';
import { checkInputs, checkOutcome } from './input-checks';
import { ruleOf, type MatchSettings } from './match-settings';
import type { Matcher } from './matcher';

/** What to compare. */
export interface CompareRequest {
  readonly study: Study;
  /** Positions in the study; by default every sample. */
  readonly samples?: readonly number[];
  readonly set: ReferenceSet;
  readonly settings: MatchSettings;
  readonly time: number;
}

/** The rule that the settings choose, ready for these inputs. */
export function matcherFor(inputs: MatchInputs): Matcher {
  return ruleOf(inputs.settings).matcher(inputs);
}

/** Compares samples with a reference set. `onProgress` gets the share done, from 0 to 1. */
export function compare(
  { study, samples = range(study.samples.length), set, settings, time }: CompareRequest,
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
    provenance: [],
    results,
    problems: [...problems, ...checkOutcome(inputs, results)],
  });
}
