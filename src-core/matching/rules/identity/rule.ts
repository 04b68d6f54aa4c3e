import { neededLoci } from '../../../model/alleles';
import { count } from '../../../model/phrases';
import { describeSetBounds } from '../../../model/reference-set';
import { usedValueSets } from '../../fragment-index';
import type { RuleInputs } from '../../matcher';
import type { Rule } from '../../rule';
import { PARTIALS_OPTION } from '../../rule-options';
import { identityDetails } from './locus-by-locus';
import { IdentityMatcher, type IdentityOptions } from './matcher';

function lociToShare({ settings, index }: RuleInputs<IdentityOptions>): number {
  return neededLoci(settings.minLoci, usedValueSets(index).length);
}

/** The rule for genotypes. */
export const identityRule: Rule<IdentityOptions, 'identity'> = {
  id: 'identity',
  hint: 'For microsatellites: whether a sample and a unit have the same genotype, locus by locus.',
  finds: 'individuals',
  options: {
    minLoci: {
      values: { kind: 'count or automatic', blank: '5, or all' },
      default: null,
      label: 'Shared loci',
      hint: 'A pair with fewer is not testable.',
      flag: [
        'N',
        'identity: the loci that a pair must share (default: 5, or all where there are fewer)',
      ],
    },
    maxDifferences: {
      values: { kind: 'whole number', least: 0 },
      default: 2,
      label: 'Differences',
      hint: 'How many loci may differ in a partial match.',
      flag: ['N', 'identity: the loci that may differ in a partial match'],
    },
    partials: PARTIALS_OPTION,
  },
  totalsEveryFragment: false,
  matcher: (inputs) => new IdentityMatcher(inputs),
  describe: (inputs) =>
    `A sample was identified as a unit when their alleles were the same (${describeSetBounds(inputs.set)}) at every locus that both had, and these were at least ${lociToShare(inputs)}.`,
  leastShared: (inputs) => ({
    code: 'too-few-loci',
    phrase: count(lociToShare(inputs), 'locus', 'loci'),
    setting: '“Shared loci” (min-loci)',
  }),
  settledOptions: (inputs) => ({ minLoci: lociToShare(inputs) }),
  locusDetails: identityDetails,
};
