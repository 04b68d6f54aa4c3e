import { LIMITS } from './limits';
import type { LocusRange } from './panel';
import { quoted } from './phrases';

/** Fields of a stored file that this version does not know, kept for writing back. */
export type UnknownFields = Readonly<Record<string, unknown>>;

/** The name of a list of sizes that belong together: a primer/enzyme pair, or a locus. */
export interface ValueSetName {
  readonly name: string;
  readonly primer?: string;
  readonly enzyme?: string;
}

/** A value set with the indicators that mark its rows in a sample file. */
export interface ValueSet extends ValueSetName {
  readonly indicators: readonly string[];
  /** For a locus of a multiplex, which takes its peaks by dye and size. */
  readonly range?: LocusRange;
  readonly unknown?: UnknownFields;
}

/** The value set of a primer and an enzyme. */
export function pairOf(primer: string, enzyme: string): ValueSetName {
  return { name: `${primer}_${enzyme}`, primer, enzyme };
}

/** Reads a comma-separated list of indicators. */
export function splitIndicators(text: string): string[] {
  return [...new Set(text.split(/[,;]/).map((indicator) => indicator.trim()))].filter(Boolean);
}

/** Why a value set cannot have this name beside the others, if it cannot. */
export function nameComplaint(name: string, others: readonly ValueSet[]): string | undefined {
  if (name === '') return 'A value set needs a name.';
  if (others.some((other) => other.name === name)) {
    return `Another value set is already named ${quoted(name)}.`;
  }
  return undefined;
}

/** Why a value set cannot have these indicators beside the others, if it cannot. */
export function indicatorComplaint(
  indicators: readonly string[],
  others: readonly ValueSet[],
): string | undefined {
  for (const indicator of indicators) {
    if (indicator.length > LIMITS.indicatorCharacters) {
      return `${quoted(indicator)} is longer than ${LIMITS.indicatorCharacters} characters.`;
    }
    const owner = others.find((other) => other.indicators.includes(indicator));
    if (owner) return `${quoted(indicator)} already indicates ${quoted(owner.name)}.`;
  }
  return undefined;
}

/** A value set with its primer and enzyme: its own, else those that a name like `ITS4_TaqI` shows. */
export function splitPair(valueSet: ValueSetName): ValueSetName {
  if (valueSet.primer && valueSet.enzyme) return valueSet;
  const [, primer, enzyme] = /^(.+)_([^_]+)$/.exec(valueSet.name) ?? [];
  return { name: valueSet.name, primer, enzyme };
}

/** Whether some value sets are a panel: loci that take their peaks by dye and size. */
export function isPanel(valueSets: readonly ValueSet[]): boolean {
  return valueSets.some(({ range }) => range);
}
