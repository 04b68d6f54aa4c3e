import { quoted } from '../../model/phrases';

/** What a community is made of: bins of peaks, or the species that were matched. */
export const FEATURE_KINDS = ['bins', 'presence', 'counts', 'abundance'] as const;

/** The ways to bin peaks. `exact` joins no sizes, for a matrix that is binned already. */
export const BINNINGS = ['window', 'cluster', 'exact'] as const;

/** What a bin's value is taken from. */
export const SIGNALS = ['area', 'height', 'presence'] as const;

/** The distances between samples, with their names. */
export const DISTANCES = {
  bray: 'Bray–Curtis',
  jaccard: 'Jaccard',
  hellinger: 'Hellinger',
} as const;

/** The ordinations, with their names. */
export const ORDINATIONS = { pcoa: 'PCoA', nmds: 'NMDS' } as const;

/** The measures of diversity by their headings in tables, with their names. */
export const INDICES = {
  richness: 'Richness',
  shannon: 'Shannon index',
  simpson: 'Simpson index',
  inverse_simpson: 'Inverse Simpson index',
  evenness: 'Evenness',
} as const;

/** The name of a distance. */
export type DistanceId = keyof typeof DISTANCES;

/** The name of a measure of diversity. */
export type IndexId = keyof typeof INDICES;

/** The narrowest and the widest bin, in bp. */
export const BIN_WIDTHS = { least: 0.1, most: 50 } as const;

/** The most info columns in one test. */
export const MOST_FACTORS = 3;

/** The most permutations of one test. */
export const MOST_PERMUTATIONS = 999_999;

/** How peaks are binned. What is absent follows from the files. */
export interface BinChoices {
  readonly binning?: (typeof BINNINGS)[number];
  readonly binWidth?: number;
  readonly signal?: (typeof SIGNALS)[number];
  /** All where it is absent. */
  readonly valueSet?: string;
  readonly keepControls?: boolean;
}

/** A term of a model: one info column, or several for their interaction. */
export type Term = readonly string[];

/** What the user has chosen about comparing communities. Each choice has a default. */
export interface CommunityChoices extends BinChoices {
  readonly features?: (typeof FEATURE_KINDS)[number];
  /** The info column that pools the samples. */
  readonly by?: string;
  /** Narrows the samples to those with one value in an info column. */
  readonly only?: { readonly column: string; readonly value: string };
  readonly distance?: DistanceId;
  readonly ordination?: keyof typeof ORDINATIONS;
  readonly terms?: readonly Term[];
  /** The info column within whose values the samples are permuted. */
  readonly strata?: string;
  readonly marginal?: boolean;
  readonly permutations?: number;
  readonly seed?: number;
  /** These two follow the first and the second of the terms' columns where they are absent. */
  readonly colourBy?: string;
  readonly shapeBy?: string;
  readonly index?: IndexId;
}

/** The defaults that do not depend on the data. */
export const COMMUNITY_DEFAULTS = {
  features: 'bins',
  binWidth: 2,
  ordination: 'pcoa',
  permutations: 999,
  seed: 1,
  index: 'shannon',
} as const satisfies CommunityChoices;

/** Some choices with those defaults in the place of what is absent. */
export function withDefaults(
  choices: CommunityChoices,
): CommunityChoices & Required<Pick<CommunityChoices, keyof typeof COMMUNITY_DEFAULTS>> {
  const made = Object.entries(choices).filter(([, choice]) => choice !== undefined);
  return { ...COMMUNITY_DEFAULTS, ...Object.fromEntries(made) };
}

/** The chosen samples in words, such as `with “wet” as their “habitat”`. */
export function subsetPhrase({ column, value }: NonNullable<CommunityChoices['only']>): string {
  return `with ${quoted(value)} as their ${quoted(column)}`;
}

/** The info columns of some terms, in order. */
export function factorsOf(terms: readonly Term[] = []): string[] {
  return [...new Set(terms.flat())];
}

/** The distance in force. */
export function distanceOf({ distance, features, signal }: CommunityChoices): DistanceId {
  const isPresence =
    (features ?? 'bins') === 'bins' ? signal === 'presence' : features === 'presence';
  return distance ?? (isPresence ? 'jaccard' : 'bray');
}

/** The info column that figures and summaries divide the samples by. */
export function groupColumnOf({ colourBy, terms }: CommunityChoices): string | undefined {
  return colourBy ?? factorsOf(terms)[0];
}

/** The info columns that some choices name. */
export function columnsChosen(choices: CommunityChoices): string[] {
  const { by, only, terms, strata, colourBy, shapeBy } = choices;
  const named = [by, only?.column, ...factorsOf(terms), strata, colourBy, shapeBy];
  return [...new Set(named.filter((column) => column !== undefined))];
}

/** Some choices with each info column under the name that `rename` gives it, or without it where that gives none. */
export function withColumnsAs(
  choices: CommunityChoices,
  rename: (column: string) => string | undefined,
): CommunityChoices {
  if (columnsChosen(choices).every((column) => rename(column) === column)) return choices;
  const follow = (column?: string): string | undefined => column && rename(column);
  const { only, terms } = choices;
  const onlyColumn = follow(only?.column);
  return {
    ...choices,
    by: follow(choices.by),
    strata: follow(choices.strata),
    colourBy: follow(choices.colourBy),
    shapeBy: follow(choices.shapeBy),
    only: only && onlyColumn !== undefined ? { ...only, column: onlyColumn } : undefined,
    terms: terms
      ?.filter((term) => term.every(rename))
      .map((term) => term.map((own) => rename(own)!)),
  };
}
