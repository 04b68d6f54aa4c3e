import { group as groupBy } from 'd3-array';
import type { ValueSet } from '../../model/value-set';

/** A label that an indicator caught. `loose` hits only start with or contain the indicator. */
export interface Hit {
  readonly valueSet: number;
  readonly indicator: string;
  readonly loose: boolean;
}

/** What became of a label: caught, wanted by several value sets, or by none. */
export type LabelMatch = Hit | 'ambiguous' | undefined;

interface Candidate {
  readonly valueSet: number;
  readonly indicator: string;
  /** The indicator as it is compared. */
  readonly text: string;
  readonly keepsCase: boolean;
}

function candidatesOf(valueSets: readonly ValueSet[]): Candidate[] {
  const all = valueSets.flatMap(({ name, indicators }, valueSet) =>
    [...new Set([...indicators, name].map((text) => text.trim().normalize()))]
      .filter(Boolean)
      .map((indicator) => ({ valueSet, indicator })),
  );
  const alike = groupBy(all, ({ indicator }) => indicator.toLowerCase());
  return all.map(({ valueSet, indicator }) => {
    const keepsCase = alike
      .get(indicator.toLowerCase())!
      .some((other) => other.valueSet !== valueSet && other.indicator !== indicator);
    return {
      valueSet,
      indicator,
      keepsCase,
      text: keepsCase ? indicator : indicator.toLowerCase(),
    };
  });
}

/** The first word of a label: up to a comma or a space. */
function firstWord(label: string): string {
  return label.split(/[,\s]/, 1)[0]!;
}

/** Makes the test that gives a column 1 label its value set. */
export function indicatorTest(valueSets: readonly ValueSet[]): (label: string) => LabelMatch {
  const candidates = candidatesOf(valueSets);
  return (written) => {
    const label = written.replace(/^"+|"+$/g, '').trim();
    const lower = label.toLowerCase();
    const passing = (test: (label: string, indicator: string) => boolean): Candidate[] =>
      candidates.filter(({ text, keepsCase }) => test(keepsCase ? label : lower, text));
    const longest = (found: Candidate[]): Candidate[] =>
      found.filter(({ text }) => found.every((other) => other.text.length <= text.length));
    const steps = [
      () => passing((cell, text) => cell === text),
      () => passing((cell, text) => firstWord(cell) === text),
      () => longest(passing((cell, text) => cell.startsWith(text))),
      () => passing((cell, text) => cell.includes(text)),
    ];
    for (const [step, find] of steps.entries()) {
      const [first, ...others] = find();
      if (!first) continue;
      if (others.some(({ valueSet }) => valueSet !== first.valueSet)) return 'ambiguous';
      return { valueSet: first.valueSet, indicator: first.indicator, loose: step >= 2 };
    }
    return undefined;
  };
}
