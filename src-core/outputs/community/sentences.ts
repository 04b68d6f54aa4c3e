import {
  DISTANCES,
  distanceOf,
  factorsOf,
  subsetPhrase,
  withDefaults,
} from '../../analyses/community/choices';
import { termName } from '../../analyses/community/formula';
import type { Ordination } from '../../analyses/community/ordination';
import { SIGNIFICANT, type GroupTest, type SpreadTest } from '../../analyses/community/test-groups';
import {
  count,
  listedQuoted,
  quoted,
  roughShare,
  withThousandsSeparators,
} from '../../model/phrases';
import { rowNoun, type Community } from './community';

/** A p to three digits at most. One below the limit is never rounded up to it. */
export function roughP(p: number): string {
  if (Number.isNaN(p)) return 'NA';
  const rough = Number(p < 0.001 ? p.toPrecision(2) : p.toFixed(3));
  return String(p < SIGNIFICANT && rough >= SIGNIFICANT ? Number(p.toPrecision(5)) : rough);
}

/** An F to two decimals. */
export function roughF(f: number): string {
  return Number.isNaN(f) ? 'NA' : Number.isFinite(f) ? f.toFixed(2) : '∞';
}

/** What a PERMANOVA found, a sentence for each term. */
export function termSentences({ rows }: GroupTest): string[] {
  return rows.map(({ term, r2, f, p }) => {
    const [first, ...others] = term as [string, ...string[]];
    const figures = `(F = ${roughF(f)}, p = ${roughP(p)})`;
    const share = `${roughShare(Math.max(0, r2))} of the variation`;
    if (Number.isNaN(p))
      return `${quoted(termName(term))} accounts for ${share}, but could not be tested.`;
    if (others.length === 0)
      return p < SIGNIFICANT
        ? `Communities differ by ${quoted(first)}, which accounts for ${share} ${figures}.`
        : `No difference by ${quoted(first)} was found: chance could give its ${share} ${figures}.`;
    return p < SIGNIFICANT
      ? `The effect of ${quoted(first)} depends on ${listedQuoted(others)}, which accounts for a further ${share} ${figures}.`
      : `The effect of ${quoted(first)} was not found to depend on ${listedQuoted(others)} ${figures}.`;
  });
}

/** What a test of dispersion found, and what that means for the PERMANOVA. */
export function spreadSentence({ column, f, p }: SpreadTest, { rows }: GroupTest): string {
  const groups = `groups of ${quoted(column)}`;
  if (Number.isNaN(p)) return `The ${groups} are too small or too uniform to compare their spread.`;
  const figures = `(F = ${roughF(f)}, p = ${roughP(p)})`;
  if (p >= SIGNIFICANT)
    return `No difference in spread was found between the ${groups} ${figures}.`;
  return rows.some((row) => row.term.includes(column) && row.p < SIGNIFICANT)
    ? `The ${groups} differ in spread ${figures}, which alone can make PERMANOVA find a difference. See in the ordination whether they also lie apart.`
    : `The ${groups} differ in spread ${figures}.`;
}

/** How well an ordination shows the distances. */
export function fitSentence(ordination: Ordination): string {
  if (ordination.method === 'nmds') return `Stress ${ordination.stress.toFixed(4)}.`;
  return `The axes explain ${ordination.explained.map((share) => `${(100 * share).toFixed(1)}%`).join(' and ')}.`;
}

/** What was tested, and how, in a line. */
export function testLine({ compared, choices }: Community): string {
  const { permutations, strata, marginal, terms, only } = withDefaults(choices);
  const order =
    factorsOf(terms).length > 1
      ? `, ${marginal ? 'each term after all others' : 'terms in order'}`
      : '';
  return `PERMANOVA of ${count(compared.rows.length, rowNoun(choices))}${only ? ` ${subsetPhrase(only)},` : ''} by ${DISTANCES[distanceOf(choices)]} distance${order}, with ${withThousandsSeparators(permutations)} permutations${strata === undefined ? '' : ` within each ${quoted(strata)}`}.`;
}
