import { range } from 'd3-array';
import { evidenceFinder } from '../../analyses/evidence/evidence';
import { matcherFor } from '../../matching/compare';
import { decisionOf, withoutControls, type Comparison } from '../../matching/comparison';
import { ruleOf } from '../../matching/match-settings';
import { withMixtures } from '../../matching/probabilities';
import type { Groups } from '../../reference/grouping/groups';
import { listsProbabilities, matchFigures } from './match-figures';
import { Presence, presenceMatrix, type PresenceMatrix, type PresenceOptions } from './presence';
import { resultSettings } from './result-settings';
import { predictionOf } from '../../model/predicted';

function* list(name: string, items: Iterable<unknown>): Generator<string> {
  let separator = '';
  yield `,\n"${name}":[`;
  for (const item of items) {
    yield `${separator}\n${JSON.stringify(item)}`;
    separator = ',';
  }
  yield '\n]';
}

function* samplesOf(
  comparison: Comparison,
  groups: Groups,
  hasProbability: boolean,
): Generator<object> {
  const figuresIn = matchFigures(comparison, hasProbability);
  const { study, set, results } = comparison;
  const matcher = matcherFor(comparison);
  const detailOf = ruleOf(comparison.settings).locusDetails?.(comparison);
  const evidenceIn = evidenceFinder(comparison, groups);
  for (const result of results) {
    const { name, files, info, offset } = study.samples[result.sample]!;
    const testable = matcher.testable(result.sample);
    const evidence = evidenceIn(result);
    const figuresOf = figuresIn(result);
    const matches = result.matches.map((match) => {
      const { unit, kind, ...figures } = match;
      const { fits, probability, ...more } = evidence.of(match);
      const { chance, abundance } = figuresOf(match);
      const decision = decisionOf(comparison, result.sample, unit);
      const fragments = fits.map(({ valueSet, size, bound, peak, distance, matched }) => ({
        valueSet: valueSet.name,
        size,
        bound,
        peak: study.size[peak] ?? null,
        distance: peak < 0 ? null : distance,
        matched,
      }));
      return {
        unitId: set.units[unit]!.id,
        unit: set.units[unit]!.name,
        ...(predictionOf(set.units[unit]!) && { predicted: true }),
        match: kind,
        ...figures,
        chance,
        ...more,
        ...(hasProbability && {
          probability,
          abundance,
          lookAlikes: evidence.lookAlikesOf(match).map((other) => set.units[other]!.id),
        }),
        ...detailOf?.(result.sample, unit),
        decision: decision?.verdict,
        reason: decision?.reason,
        fragments,
      };
    });
    yield {
      name,
      files: files.map((file) => study.files[file]!.name),
      info,
      drift: offset,
      expectedByChance: evidence.expectedByChance,
      explainedHeight: evidence.explainedHeight,
      notTestable: testable.includes(0)
        ? set.units.filter((_, unit) => !testable[unit]).map(({ id }) => id)
        : [],
      matches,
    };
  }
}

function* poolStates(matrix: PresenceMatrix): Generator<object> {
  for (const [at, name] of matrix.rows.entries()) {
    const { states } = matrix.row(at);
    const having = (state: number): number[] =>
      range(states.length)
        .filter((column) => states[column] === state)
        .map((column) => column + 1);
    yield { name, present: having(Presence.present), notTestable: having(Presence.untested) };
  }
}

/** A whole result as JSON, a line to an item. `docs/command-line.md` defines its shape. */
export function* resultJson(
  comparison: Comparison,
  options: PresenceOptions,
  unitGroups: Groups,
  probabilities = false,
  keepControls = false,
): Generator<string> {
  const { set, time, problems, provenance } = comparison;
  const { groups, by } = options;
  const head = {
    format: 'fragmatic-result',
    version: 1,
    time: new Date(time).toISOString(),
    settings: resultSettings(comparison, options),
    inputs: provenance,
    valueSets: set.valueSets.map(({ name }) => name),
  };
  yield JSON.stringify(head).slice(0, -1);
  yield* list(
    'units',
    set.units.map(({ id, name, bounds }, at) => ({
      id,
      name,
      bounds,
      group: groups && groups.group[at]! + 1,
    })),
  );
  if (groups)
    yield* list(
      'groups',
      groups.names.map((name, at) => ({ group: at + 1, name })),
    );
  yield* list(
    'samples',
    samplesOf(withMixtures(comparison), unitGroups, listsProbabilities(comparison, probabilities)),
  );
  if (groups ?? by !== undefined)
    yield* list(
      'pools',
      poolStates(presenceMatrix(keepControls ? comparison : withoutControls(comparison), options)),
    );
  yield* list(
    'problems',
    problems.map(({ severity, code, file, line, what }) => ({
      severity,
      code,
      file,
      line,
      message: what,
    })),
  );
  yield '}\n';
}
