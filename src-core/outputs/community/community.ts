import type { Bins } from '../../analyses/bins/bin-study';
import { subsetPhrase, type CommunityChoices } from '../../analyses/community/choices';
import type { Selection } from '../../analyses/community/matrix';
import type { Ordination } from '../../analyses/community/ordination';
import type { GroupTest } from '../../analyses/community/test-groups';
import type { CommunityMatrix } from '../../model/community-matrix';
import { count } from '../../model/phrases';
import type { Outcome, Problem } from '../../model/problem';

/** A matrix with how it came about. */
export interface CommunitySource {
  readonly matrix: CommunityMatrix;
  /** What its columns are called, in the plural. */
  readonly featureNoun: 'bins' | 'taxa' | 'features';
  /** How it was made, for the methods paragraph. */
  readonly methods: string;
  /** How the species were matched, which a report of the matches says already. */
  readonly matchingMethods?: string;
  readonly bins?: Omit<Bins, 'matrix' | 'problems'>;
  readonly problems: readonly Problem[];
}

/** The samples that are compared, with the choices in force. Its problems are those of its source too. */
export interface Community extends Omit<CommunitySource, 'matrix'>, Selection {
  readonly choices: CommunityChoices;
}

/** What takes long to work out. There is no test without terms. */
export interface Analyses {
  readonly ordination?: Outcome<Ordination>;
  readonly test?: Outcome<GroupTest>;
}

/** What a community's rows are called: samples, or pools. */
export function rowNoun({ by }: CommunityChoices): string {
  return by === undefined ? 'sample' : 'pool';
}

/** Says how many samples a test lacks, in few enough words to stand beside its finding. */
export function leftOutWarning({ leftOutCount, matrix, compared, choices }: Community): Problem[] {
  const lacking = leftOutCount + matrix.rows.length - compared.rows.length;
  const what = `This rests on ${count(compared.rows.length, rowNoun(choices))}, as ${count(lacking, 'other is', 'others are')} left out. The notes below say why.`;
  return lacking > 0 ? [{ code: 'left-out', severity: 'warning', what }] : [];
}

/** Says which part of the study was chosen, if any was. */
export function subsetSentence({ only }: CommunityChoices): string | undefined {
  return only && `Only samples ${subsetPhrase(only)} were used.`;
}

/** What an analysis warns of, or why it could not be made. */
export function problemsOf(
  analysis?: Outcome<{ readonly problems: readonly Problem[] }>,
): readonly Problem[] {
  if (!analysis) return [];
  return analysis.ok ? analysis.value.problems : [analysis.problem];
}

/** Says that diversity is summed over value sets, in each of which an organism has a bin. */
export function severalValueSetsNotice({ bins }: Community): Problem[] {
  const what =
    'The bins of all value sets are counted together, so each organism counts several times.';
  return new Set(bins?.bins.map(({ valueSet }) => valueSet)).size > 1
    ? [
        {
          code: 'several-value-sets',
          severity: 'warning',
          what,
          fix: 'For diversity, take one value set.',
        },
      ]
    : [];
}
