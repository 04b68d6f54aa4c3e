import {
  cutAlike,
  KNOWN_ENZYMES,
  KNOWN_PRIMERS,
  looseName,
  nearlySame,
} from '../model/known-names';
import { count, listedQuoted, quoted } from '../model/phrases';
import type { Problem } from '../model/problem';
import { peakSpan, type Study } from '../model/study';
import { splitPair, type ValueSetName } from '../model/value-set';
import type { Source } from './mapping/mapping';
import { filesByTemplate, placeInTemplate } from './mapping/template-problems';

type Part = 'enzyme' | 'primer' | 'locus';

const KNOWN: Record<Part, readonly string[]> = {
  enzyme: KNOWN_ENZYMES,
  primer: KNOWN_PRIMERS,
  locus: [],
};

function partOf(valueSet: ValueSetName, part: Part): string | undefined {
  if (part !== 'locus') return valueSet[part];
  return valueSet.enzyme === undefined ? valueSet.name : undefined;
}

/** The samples that have peaks under each name. */
function samplesByName(study: Study, part: Part): Map<string, Set<number>> {
  const users = new Map<string, Set<number>>();
  study.valueSets.forEach((valueSet, at) => {
    const name = partOf(valueSet, part);
    for (let sample = 0; name !== undefined && sample < study.samples.length; sample++) {
      const [from, to] = peakSpan(study, sample, at);
      if (to > from) users.set(name, (users.get(name) ?? new Set<number>()).add(sample));
    }
  });
  return users;
}

function mayBeOne(a: string, b: string, part: Part): boolean {
  const isKnown = (name: string): boolean =>
    KNOWN[part].some((known) => looseName(known) === looseName(name));
  if (looseName(a) === looseName(b)) return true;
  if (isKnown(a) && isKnown(b)) return part === 'enzyme' && cutAlike(a, b);
  // Loci of a series differ by their number: Smex5 and Smex6 are two.
  const numbered = part === 'locus' && a.replace(/\d/g, '') === b.replace(/\d/g, '');
  return nearlySame(a, b) && !numbered;
}

function whereInTemplates(sources: readonly Source[], enzyme: string): string {
  return [...filesByTemplate(sources).keys()]
    .map((template) =>
      placeInTemplate(
        template,
        template.rows.filter((row) => row.enzyme === enzyme),
      ),
    )
    .join('');
}

/** Names in the samples that probably mean another name: of the set, of other samples, or a known one. */
export function nearNameProblems(
  study: Study,
  ofSet: readonly ValueSetName[],
  sources: readonly Source[],
): Problem[] {
  return (['enzyme', 'primer', 'locus'] as const).flatMap((part) => {
    const inSet = ofSet.flatMap(
      (valueSet) => partOf(part === 'locus' ? valueSet : splitPair(valueSet), part) ?? [],
    );
    const names = study.valueSets.flatMap((valueSet) => partOf(valueSet, part) ?? []);
    if (names.every((name) => inSet.includes(name))) return [];
    const users = samplesByName(study, part);
    const standing = (name: string): number =>
      (inSet.includes(name) ? 2e9 : 0) +
      (KNOWN[part].includes(name) ? 1e9 : 0) +
      (users.get(name)?.size ?? 0);
    return [...users].flatMap(([name, samples]): Problem[] => {
      if (inSet.includes(name)) return [];
      // Primers' names are too alike, and too freely made up, to be corrected against a list.
      const listed =
        part === 'enzyme'
          ? KNOWN_ENZYMES
          : KNOWN[part].filter((known) => looseName(known) === looseName(name));
      const [better] = [...new Set([...inSet, ...users.keys(), ...listed])]
        .filter(
          (other) =>
            (standing(other) - standing(name) || (other < name ? 1 : 0)) > 0 &&
            (users.has(other) || inSet.includes(other) || !KNOWN[part].includes(name)),
        )
        .filter(
          (other) =>
            mayBeOne(name, other, part) &&
            ![...samples].some((sample) => users.get(other)?.has(sample)),
        )
        .sort((a, b) => standing(b) - standing(a));
      if (better === undefined) return [];
      const where = part === 'enzyme' ? whereInTemplates(sources, name) : '';
      const who = `${count(samples.size, 'sample')}: ${listedQuoted(
        [...samples].map((at) => study.samples[at]!.name),
        3,
      )}`;
      const relation = cutAlike(name, better)
        ? 'cuts the same site as (is an isoschizomer of)'
        : 'may be a misspelling of';
      const what = `The ${part} ${quoted(name)}${where} ${relation} ${quoted(better)}, but names are compared exactly. It is in ${who}.`;
      return [
        {
          code: 'near-name',
          severity: 'warning',
          what,
          fix: 'Merge them if they are the same.',
          remedy: { kind: 'rename', from: name, choices: [better] },
        },
      ];
    });
  });
}

/** The samples' value sets that the reference set does not have, whose peaks are not compared. */
export function unknownValueSets(study: Study, ofSet: readonly ValueSetName[]): Problem[] {
  const choices = ofSet.map(({ name }) => name);
  return study.valueSets.flatMap(({ name }, at): Problem[] => {
    if (choices.includes(name)) return [];
    const peaks = study.samples.reduce(
      (sum, _, sample) => sum + peakSpan(study, sample, at).reduce((from, to) => to - from),
      0,
    );
    if (peaks === 0) return [];
    const what = `The reference set has no value set ${quoted(name)}, so its ${count(peaks, 'peak')} cannot be compared. The set has ${listedQuoted(choices) || 'none'}.`;
    return [
      {
        code: 'unknown-value-set',
        severity: 'warning',
        what,
        fix: 'If it is one of those, assign it.',
        remedy: { kind: 'rename', from: name, choices },
      },
    ];
  });
}
