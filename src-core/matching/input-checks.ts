import { count, listedQuoted } from '../model/phrases';
import { predictionOf } from '../model/predicted';
import type { Problem } from '../model/problem';
import { unitLabel, type ReferenceUnit } from '../model/reference-set';
import { locateValueSets, type Study } from '../model/study';
import type { MatchInputs, SampleResult } from './comparison';
import { usedValueSets } from './fragment-index';
import { ruleOf } from './match-settings';
import type { MatchData, Matcher } from './matcher';
import { hasDigests, looksLikeGenotypes } from './study-kind';

const fix = 'Check that the value sets’ names and indicators fit the sample files.';
const remedy = { kind: 'edit-value-sets' } as const;

function hasPeaks({ start, valueSets }: Study, sample: number, place: number): boolean {
  return (
    place >= 0 &&
    start[sample * valueSets.length + place + 1]! > start[sample * valueSets.length + place]!
  );
}

/** The value sets that the units use, each with its place in the study and whether any peak reached it. */
function reachOf(
  { study, set, index }: MatchData,
  samples: readonly number[],
): { name: string; place: number; fed: boolean }[] {
  const places = locateValueSets(study, set.valueSets);
  return usedValueSets(index).map((at) => ({
    name: set.valueSets[at]!.name,
    place: places[at]!,
    fed: samples.some((sample) => hasPeaks(study, sample, places[at]!)),
  }));
}

/** The error, if the samples and the units have no value set in common. */
export function checkReach(inputs: MatchData, samples: readonly number[]): Problem[] {
  const used = reachOf(inputs, samples);
  if (used.length === 0) {
    const what =
      'No unit of the reference set has a fragment, so there is nothing to compare with.';
    return [{ code: 'no-fragments', severity: 'error', what, fix: 'Give the units their sizes.' }];
  }
  const what = `No peak reached any value set of the reference set (${listedQuoted(used.map(({ name }) => name))}), so nothing was compared.`;
  return used.some(({ fed }) => fed)
    ? []
    : [{ code: 'nothing-reached', severity: 'error', what, fix, remedy }];
}

/** What stands in the way of a comparison, or limits what it can say. */
export function checkInputs(
  inputs: MatchInputs,
  samples: readonly number[],
  matcher: Matcher,
): Problem[] {
  const { study, set, index, settings } = inputs;
  const problems = checkReach(inputs, samples);
  if (problems.length > 0) return problems;
  const used = reachOf(inputs, samples);
  const unfed = used.filter(({ fed }) => !fed).map(({ name }) => name);
  const rule = ruleOf(settings);
  const least = rule.leastShared?.(inputs);
  if (least && !samples.some((sample) => matcher.testable(sample).includes(1))) {
    const what = `No sample and unit share ${least.phrase}, so no pair can be tested. Peaks reached ${used.length - unfed.length} of the set’s ${used.length}.`;
    return [
      { code: least.code, severity: 'error', what, fix: `Lower ${least.setting} in Settings.` },
    ];
  }
  if (rule.finds === 'species' && looksLikeGenotypes(set)) {
    const what = `This set looks like genotypes. Under the ${settings.rule} rule, a homozygous unit fully matches any heterozygote that has its allele.`;
    problems.push({
      code: 'genotypes',
      severity: 'warning',
      what,
      fix: 'To identify individuals, choose the identity rule in Settings.',
    });
  }
  if (rule.finds === 'individuals' && hasDigests(set)) {
    const what = `This set has digests, as T-RFLP does. The ${rule.id} rule is for genotypes, and misses every unit in a sample that has other peaks too.`;
    problems.push({
      code: 'not-genotypes',
      severity: 'warning',
      what,
      fix: 'Choose the fragmatch, tramp or mixture rule in Settings.',
    });
  }
  if (unfed.length > 0) {
    const what = `No peak reached ${listedQuoted(unfed)}, so units with fragments there cannot be fully tested.`;
    problems.push({
      code: 'value-set-unfed',
      severity: rule.finds === 'individuals' ? 'notice' : 'warning',
      what,
      fix,
      remedy,
    });
  }
  const lacking = samples.filter((sample) =>
    used.some(({ fed, place }) => fed && !hasPeaks(study, sample, place)),
  );
  if (lacking.length > 0) {
    const names = listedQuoted(lacking.map((sample) => study.samples[sample]!.name));
    const what = `Some units may not be testable in ${count(lacking.length, 'sample')} with no peak in a value set: ${names}.`;
    problems.push({ code: 'not-testable', severity: 'notice', what });
  }
  // A predicted unit may have lost its own to the ladder's range, so `setAsCompared` tells of those.
  const empty = set.units.filter((unit, at) => index.totals[at] === 0 && !predictionOf(unit));
  return [...problems, ...emptyUnitWarning(empty)];
}

/** The warning of units that have no fragments, if there are any. */
export function emptyUnitWarning(units: readonly ReferenceUnit[]): Problem[] {
  const what = `A unit with no fragments matches nothing: ${listedQuoted(units.map(unitLabel))}.`;
  const fix = 'Give it sizes, or delete it.';
  return units.length > 0 ? [{ code: 'empty-unit', severity: 'warning', what, fix }] : [];
}

/** Many samples without one full match more often mean a slip than an absence. */
export function checkOutcome(
  { settings }: MatchInputs,
  results: readonly SampleResult[],
): Problem[] {
  if (
    ruleOf(settings).finds === 'individuals' ||
    results.length < 10 ||
    results.some(({ matches }) => matches[0]?.kind === 'full')
  )
    return [];
  const what = `None of the ${count(results.length, 'sample')} has a full match.`;
  const areTooUnlikely = results.some(({ matches }) => matches[0]?.unlikely);
  return [
    {
      code: 'no-match-at-all',
      severity: 'warning',
      what,
      fix: areTooUnlikely
        ? 'Some units fit, but none reaches the least probability. Try a lower one.'
        : 'If you expected some, check that no primers or enzymes are swapped, and check for drift.',
    },
  ];
}
