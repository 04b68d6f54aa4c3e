import { distinctFinds } from '../../analyses/distinct-finds';
import { evidenceFinder, threeDigits } from '../../analyses/evidence/evidence';
import { describeDistances } from '../../analyses/evidence/fit-figures';
import { SURE } from '../../analyses/evidence/flags';
import { quickProbabilities } from '../../analyses/evidence/quick-probability';
import { matcherFor } from '../../matching/compare';
import { decisionOf, type Comparison, type SampleResult } from '../../matching/comparison';
import { ruleOf, type MatchSettings } from '../../matching/match-settings';
import type { Match } from '../../matching/matcher';
import { NO_MIXTURES, withMixtures } from '../../matching/probabilities';
import { unitLabel } from '../../model/reference-set';
import type { Cell, Rows } from '../../model/table';
import type { Groups } from '../../reference/grouping/groups';
import { flagsQuickly, listsProbabilities, matchFigures } from './match-figures';

/** An overview cell: `1_4`. Where an untestable pair would be a full-looking `2_2`, it is `NA`. */
export function overviewCell({ matched, total, testable }: Match, settings: MatchSettings): string {
  return testable || ruleOf(settings).totalsEveryFragment ? `${matched}_${total}` : 'NA';
}

/** Samples by units, with cells like `1_4`. */
export function* overviewRows(comparison: Comparison): Rows {
  const { study, set, results, settings, index } = comparison;
  const matcher = matcherFor(comparison);
  yield ['sample', ...set.units.map(unitLabel)];
  const known: string[][] = [];
  for (const { sample, matches } of results) {
    const row = [study.samples[sample]!.name];
    const counts = matcher.matchedCounts?.(sample);
    if (!counts)
      for (const match of matcher.row(sample, 0, set.units.length))
        row.push(overviewCell(match, settings));
    // An object and a new text for each of 100 million cells would take most of the time.
    for (let unit = 0; counts && unit < counts.length; unit++)
      row.push(
        ((known[index.totals[unit]!] ??= [])[counts[unit]!] ??=
          `${counts[unit]}_${index.totals[unit]}`),
      );
    for (const { unit, unlikely } of matches) if (unlikely) row[unit + 1] += ' unlikely';
    for (const [unit, { verdict }] of comparison.decisions?.get(sample) ?? [])
      row[unit + 1] += ` ${verdict}`;
    yield row;
  }
}

const EVIDENCE = [
  'chance',
  'flips_at',
  'own_peaks',
  'height_ratio',
  'explained_height',
  'distances',
  'flags',
];

/** What a list of matches has besides its evidence. */
interface MatchRowOptions {
  readonly grouped?: boolean;
  readonly probabilities?: boolean;
  /** A page for people names no more of each match's look-alikes. */
  readonly mostLookAlikes?: number;
}

/** The matches of the detailed view with their evidence, one to a row. */
export function* matchRows(
  given: Comparison,
  groups: Groups,
  { grouped, probabilities, mostLookAlikes = Infinity }: MatchRowOptions = {},
): Rows {
  const hasProbability = listsProbabilities(given, probabilities);
  const isQuick = flagsQuickly(given, probabilities);
  const comparison = isQuick ? { ...given, mixtures: NO_MIXTURES } : withMixtures(given);
  const idsOf = (units: readonly number[]): string =>
    units
      .slice(0, mostLookAlikes)
      .map((unit) => comparison.set.units[unit]!.id)
      .join(' ') + (units.length > mostLookAlikes ? ' …' : '');
  const figuresIn = matchFigures(comparison, hasProbability);
  const { study, set, results } = comparison;
  const evidenceIn = evidenceFinder(comparison, groups);
  const detailOf = ruleOf(comparison.settings).locusDetails?.(comparison);
  yield [
    'sample',
    'unit_id',
    'unit',
    'match',
    'matched',
    'total',
    'score',
    'error',
    'testable',
    ...EVIDENCE,
    'decision',
    'reason',
    'drift',
    ...(detailOf ? ['tanabe', 'pid', 'pid_sib', 'dropouts', 'mismatches'] : []),
    ...(grouped ? ['group', 'group_name'] : []),
    ...(hasProbability ? ['probability', 'abundance', 'look_alikes'] : []),
  ];
  const rowsOf = (result: SampleResult): Cell[][] => {
    const { name: sample, offset } = study.samples[result.sample]!;
    const evidence = evidenceIn(result);
    const figuresOf = figuresIn(result);
    const explained = threeDigits(evidence.explainedHeight);
    const fitted = [];
    for (let at = 0; at < result.matches.length; at++) {
      const own = evidence.of(result.matches[at]!);
      const { chance, abundance } = figuresOf(result.matches[at]!);
      fitted.push({ own, fits: own.fits, chance, abundance });
    }
    const rows: Cell[][] = [];
    const quick = isQuick ? quickProbabilities(comparison, groups, result, fitted) : [];
    for (let at = 0; at < fitted.length; at++) {
      const match = result.matches[at]!;
      const { unit, kind, matched, total, score, error, testable } = match;
      const { id, name } = set.units[unit]!;
      const { own, fits, chance, abundance } = fitted[at]!;
      const { probability, flipsAt, ownPeaks, heightRatio } = own;
      const flags = isQuick && quick[at]! < SURE ? ['chance', ...own.flags] : own.flags;
      const decision = decisionOf(comparison, result.sample, unit);
      const row: Cell[] = [
        sample,
        id,
        name,
        kind,
        matched,
        total,
        score,
        error,
        testable ? 'yes' : 'no',
        threeDigits(chance),
        flipsAt,
        ownPeaks,
        threeDigits(heightRatio),
        explained,
        describeDistances(fits),
        flags.join(' '),
        decision?.verdict,
        decision?.reason,
        offset,
      ];
      const detail = detailOf?.(result.sample, unit);
      if (detail)
        row.push(
          score,
          ...[detail.pid, detail.pidSib].map((value) => Number(value.toPrecision(6))),
          total - matched - match.mismatches!,
          match.mismatches,
        );
      if (grouped) row.push(groups.group[unit]! + 1, groups.names[groups.group[unit]!]);
      if (hasProbability) row.push(probability, abundance, idsOf(evidence.lookAlikesOf(match)));
      rows.push(row);
    }
    return rows;
  };
  for (const result of results) if (result.matches.length > 0) yield* rowsOf(result);
}

/** Each sample's matches, how many of them are expected to be false, and how much of its peak height they explain. */
export function* sampleRows(comparison: Comparison, decimals?: number): Rows {
  const evidenceIn = evidenceFinder(comparison);
  const matcher = matcherFor(comparison);
  yield [
    'sample',
    'full_matches',
    'expected_by_chance',
    'explained_height',
    'not_testable',
    'rejected',
    'drift',
  ];
  for (const result of comparison.results) {
    const { name, offset } = comparison.study.samples[result.sample]!;
    const { expectedByChance, explainedHeight } = evidenceIn(result);
    const testable = matcher.testable(result.sample);
    const untested = testable.includes(0) ? testable.filter((can) => !can).length : 0;
    const rejected = [...(comparison.decisions?.get(result.sample)?.values() ?? [])].filter(
      ({ verdict }) => verdict === 'rejected',
    ).length;
    yield [
      name,
      distinctFinds(comparison, [result]),
      Number(decimals ? expectedByChance.toFixed(decimals) : expectedByChance.toPrecision(6)),
      Number(explainedHeight.toFixed(decimals ?? 6)),
      untested,
      rejected,
      offset,
    ];
  }
}
