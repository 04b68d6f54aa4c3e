import type { Bins, BinSteps } from '../../analyses/bins/bin-study';
import {
  DISTANCES,
  distanceOf,
  withDefaults,
  type CommunityChoices,
} from '../../analyses/community/choices';
import { termName } from '../../analyses/community/formula';
import { STARTS } from '../../analyses/community/nmds';
import { cite } from '../../model/citations';
import { count, listed, quoted, withThousandsSeparators } from '../../model/phrases';
import { consensusSentence } from '../../samples/steps/replicates';
import { rowNoun, subsetSentence, type Analyses, type Community } from './community';

/** How peaks became a matrix. */
export function binningSentences(
  { binning, windows, bins }: Bins,
  { replicates, subtractControls }: BinSteps,
): string[] {
  const { binning: method, binWidth, measure, signal } = binning;
  const valueSets = [...new Set(bins.map(({ valueSet }) => valueSet))];
  const shifts = windows.map(
    ({ valueSet, chosen }) => `${chosen.shift} bp${windows.length > 1 ? ` for ${valueSet}` : ''}`,
  );
  const shares = measure
    ? `Peak ${measure}s were expressed as percentages of their run’s total and`
    : 'Peaks were';
  const ways = {
    window: `${shares} summed in ${binWidth} bp windows, shifted in steps of 0.1 bp to the frame with the highest mean Pearson correlation between runs (${listed(shifts, 30)}) ${cite('ramette')}.`,
    cluster: `${shares} binned by joining the nearest sizes first, up to a width of ${binWidth} bp, with at most one peak of each run in a bin.`,
    exact: 'Each size in the files was taken as one bin, with the values as they were given.',
  };
  return [
    ways[method],
    replicates && consensusSentence(replicates, 'bins'),
    subtractControls &&
      'Bins with a peak in any negative control were removed from the other samples.',
    signal === 'presence' && 'Bins were scored as present or absent.',
    `That gave ${count(bins.length, 'bin')}${valueSets.length > 1 ? ` in ${listed(valueSets, 30)}` : ''}.`,
  ].filter((sentence) => typeof sentence === 'string');
}

function poolingSentence({ by, features = 'bins', signal }: CommunityChoices): string | false {
  const how =
    features === 'counts'
      ? 'counting the samples that held each taxon'
      : features === 'presence' || (features === 'bins' && signal === 'presence')
        ? 'taking what was present in any'
        : 'taking their mean';
  return by !== undefined && `Samples were pooled by ${quoted(by)}, ${how}.`;
}

/** How a community was analysed, as a paragraph for a paper. */
export function communityMethods(
  community: Community,
  { ordination, test }: Analyses,
  version: string,
): string {
  const { matrix, compared, choices, featureNoun } = community;
  const { terms = [], strata, marginal, permutations, seed } = withDefaults(choices);
  const distance = distanceOf(choices);
  const noun = rowNoun(choices);
  const empty = matrix.rows.length - compared.rows.length;
  const found = matrix.features.filter((_, at) =>
    matrix.rows.some(({ values }) => values[at]! > 0),
  ).length;
  const ordinations = {
    pcoa: `They were ordinated by principal coordinates analysis ${cite('pcoa')}, with each axis given as a share of the positive eigenvalues.`,
    nmds: `They were ordinated by non-metric multidimensional scaling ${cite('nmds')}, as the best of ${STARTS} starts by stress formula 1 with weak ties.`,
  };
  return [
    community.methods,
    subsetSentence(choices),
    poolingSentence(choices),
    community.leftOutCount > 0 &&
      `${count(community.leftOutCount, 'sample or pool was', 'samples or pools were')} left out for missing values.`,
    `Richness, the Shannon index (natural logarithm), the Simpson index (1 − Σp²), Pielou’s evenness and exact accumulation curves ${cite('accumulation')} were calculated for ${count(matrix.rows.length, noun)} and the ${withThousandsSeparators(found)} ${featureNoun} that occur in them.`,
    `${DISTANCES[distance]} distances ${cite(distance)} were taken between ${empty > 0 ? `the ${count(compared.rows.length, noun)} that were not empty` : `the ${noun}s`}.`,
    ordination?.ok && ordinations[ordination.value.method],
    test?.ok &&
      `Differences were tested by PERMANOVA ${cite('permanova')} of the model ${terms.map(termName).join(' + ')}, with all terms as categories and ${marginal ? 'marginal' : 'sequential'} sums of squares, by ${withThousandsSeparators(permutations)} permutations${strata === undefined ? '' : ` within each ${quoted(strata)}`}. Homogeneity of dispersion was tested from the distances to the group centroids, by unrestricted permutation of the residuals ${cite('dispersion')}.`,
    `These analyses were made with Fragmatic ${version} (random seed ${seed}).`,
  ]
    .filter(Boolean)
    .join(' ');
}
