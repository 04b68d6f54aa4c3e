import { KNOWN_ENZYMES, KNOWN_PRIMERS, looseName } from '../../model/known-names';
import { bareRunName } from '../../model/template';

/** A piece of a run's name. `meaning` is an enzyme's proper spelling. */
export interface NamePart {
  readonly text: string;
  readonly kind: 'enzyme' | 'date' | 'well' | 'primer' | 'other';
  readonly meaning?: string;
}

const DATE =
  /(?<![a-z\d])(?:(?:19|20)\d\d([-._]?)(?:0[1-9]|1[0-2])\1(?:0[1-9]|[12]\d|3[01])(?:[-_T ]\d\d[-.:]\d\d[-.:]\d\d)?|\d\d?([-.])\d\d?\2(?:19|20)\d\d|\d\d?-?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)-?\d\d(?:\d\d)?)(?![a-z\d])/i;
const WELL = /^(?:[A-P](?:0[1-9]|1\d|2[0-4])|[A-H][1-9]|(?:0[1-9]|1[0-2])[A-H])$/;
const ENZYME_SHAPE = /^[A-Z][a-z]{2}[A-Za-z\d]{0,5}?(?:I{1,3}|IV|VI?)$/;
const ARABIC: Record<string, string> = { I: '1', II: '2', III: '3', IV: '4', V: '5' };

/** Makes the search for an enzyme in a name, as `HaeIII`, `haeiii`, `Hae III`, `Hae3` or `Hinf`. */
function enzymeFinder(
  extra: readonly string[],
): (text: string) => { at: number; part: NamePart } | undefined {
  const meanings = new Map<string, string>();
  const patterns: string[] = [];
  const stems = new Map<string, string[]>();
  for (const name of new Set([
    ...KNOWN_ENZYMES,
    ...extra.filter((name) => /^[a-z\d]{3,}$/i.test(name)),
  ])) {
    const [, stem = name, numeral = ''] = /^(.{3,}?)(I{1,3}|IV|V)$/.exec(name) ?? [];
    for (const spelling of [name, stem + (ARABIC[numeral] ?? '')])
      meanings.set(looseName(spelling), name);
    patterns.push(
      `${stem}[ _-]?${numeral}(?![ivx])`,
      ...(numeral ? [`${stem}${ARABIC[numeral]}(?!\\d)`] : []),
    );
    stems.set(stem.toLowerCase(), [...(stems.get(stem.toLowerCase()) ?? []), name]);
  }
  const whole = new RegExp(
    `(?<![a-z])(?:${patterns.sort((a, b) => b.length - a.length).join('|')})(?![a-z])`,
    'i',
  );
  const stem = new RegExp(`(?<![a-z])(?:${[...stems.keys()].join('|')})(?![a-z\\d])`, 'i');
  return (text) => {
    const found = whole.exec(text) ?? stem.exec(text);
    if (!found) return undefined;
    const sharing = stems.get(found[0].toLowerCase()) ?? [];
    const [only, second] = sharing.some((name) => extra.includes(name))
      ? sharing.filter((name) => extra.includes(name))
      : sharing;
    const meaning = meanings.get(looseName(found[0])) ?? (only && !second ? only : found[0]);
    return { at: found.index, part: { text: found[0], kind: 'enzyme', meaning } };
  };
}

function classify(text: string): NamePart {
  if (WELL.test(text)) return { text, kind: 'well' };
  if (KNOWN_PRIMERS.includes(text) && /^[a-z]/i.test(text)) return { text, kind: 'primer' };
  return { text, kind: 'other' };
}

/** Makes the function that cuts a name into its parts. `enzymes` adds to the built-in list. */
export function nameSplitter(
  names: readonly string[],
  enzymes: readonly string[],
): (name: string) => NamePart[] {
  const findEnzyme = enzymeFinder(enzymes);
  // A hyphen belongs to a sample's name, as in `C10-3D`, unless nothing else separates the parts.
  const underscored = names.filter((name) => /[_\s]/.test(name)).length * 2 > names.length;
  const words = (text: string): NamePart[] =>
    text
      .split(underscored ? /[_\s]+/ : /[-_.\s]+/)
      .map((word) => word.replace(/^[-.]+|[-.]+$/g, ''))
      .filter(Boolean)
      .map(classify);
  const around = (
    text: string,
    at: number,
    part: NamePart,
    rest: (text: string) => NamePart[],
  ): NamePart[] => [...rest(text.slice(0, at)), part, ...rest(text.slice(at + part.text.length))];
  const withDates = (text: string): NamePart[] => {
    const date = DATE.exec(text);
    return date
      ? around(text, date.index, { text: date[0], kind: 'date' }, withDates)
      : words(text);
  };
  const withEnzymes = (text: string): NamePart[] => {
    const enzyme = findEnzyme(text);
    return enzyme ? around(text, enzyme.at, enzyme.part, withEnzymes) : withDates(text);
  };
  return (name) => {
    const parts = withEnzymes(bareRunName(name).slice(0, 300));
    if (parts.some(({ kind }) => kind === 'enzyme')) return parts;
    return parts.map((part) =>
      ENZYME_SHAPE.test(part.text) && part.text.length <= 6
        ? { ...part, kind: 'enzyme', meaning: part.text }
        : part,
    );
  };
}
