import { decisionRows } from '../../analyses/decisions';
import { hasChance } from '../../analyses/evidence/chance';
import type { Comparison } from '../../matching/comparison';
import { usedValueSets } from '../../matching/fragment-index';
import { neededLoci } from '../../model/alleles';
import { checkedBounds, describeBounds } from '../../model/bounds';
import { count, withThousandsSeparators, listed, percent } from '../../model/phrases';
import { STUTTER_REACH } from '../../samples/steps/stutter';
import type { ReportInputs } from './html-report';

function ruleSentence({ settings, set, index }: Comparison): string {
  if (settings.rule === 'tramp') {
    const least = settings.minComb === 'all' ? usedValueSets(index).length : settings.minComb;
    return `Following the rule of the R package TRAMPR, a unit was called present when it shared at least ${count(least, 'value set')} with the sample and its ${settings.method} error was below ${settings.acceptError} bp.`;
  }
  const own = set.units.filter(({ bounds }) => bounds).length;
  const bounds = `${describeBounds(checkedBounds(set.defaultBounds))}, in bp${own > 0 ? `; ${count(own, 'unit')} had bounds of their own` : ''}`;
  if (settings.rule === 'identity')
    return `A sample was identified as a unit when their alleles were the same (${bounds}) at every locus that both had, and these were at least ${neededLoci(settings.minLoci, usedValueSets(index).length)}.`;
  return `A unit was called present when each of its fragments had a peak within its error bound (${bounds}).`;
}

/** How a result was reached, as a paragraph for a paper. */
export function methodsParagraph(
  comparison: Comparison,
  { options: { filters = {}, corrections = [] }, version, sources }: ReportInputs,
): string {
  const { set, results, index, settings } = comparison;
  const runs = sources.flatMap(({ run }) => run ?? []);
  const standards = new Set(runs.flatMap(({ ladder }) => ladder?.standard.name ?? []));
  const thresholds = new Set(runs.flatMap(({ thresholds }) => thresholds.map(String)));
  const dyes = new Set(
    sources.flatMap(({ mapping }) =>
      mapping.by === 'template'
        ? mapping.dyes.map(({ dye, primer }) => `${primer} in dye ${dye}`)
        : [],
    ),
  );
  const offsets = corrections.map(({ offset }) => offset);
  const verdicts = [...decisionRows(comparison)].map((row) => row[3]);
  const [accepted, rejected] = ['accepted', 'rejected'].map(
    (wanted) => verdicts.filter((verdict) => verdict === wanted).length,
  );
  return [
    `Fragment sizes from ${count(results.length, 'sample')} were compared with ${count(set.units.length, 'reference unit')} in ${listed(
      usedValueSets(index).map((at) => set.valueSets[at]!.name),
      30,
    )}, using Fragmatic ${version}.`,
    dyes.size > 0 && `The primers were ${listed([...dyes], 30)}.`,
    standards.size > 0 &&
      `Peaks were called from the raw traces after baseline removal (${listed([...thresholds])} RFU or more), and sized by the Local Southern method against ${listed([...standards])}; runs whose sizing failed were excluded.`,
    filters.minHeight !== undefined && `Peaks lower than ${filters.minHeight} were excluded.`,
    filters.minSize !== undefined && `Peaks below ${filters.minSize} bp were excluded.`,
    filters.maxSize !== undefined && `Peaks above ${filters.maxSize} bp were excluded.`,
    filters.stutter !== undefined &&
      `Peaks up to ${STUTTER_REACH} bp shorter than another and below ${percent(filters.stutter)} of its height were excluded as stutter.`,
    offsets.length > 0 &&
      `Sizing drift was estimated from the fit of whole reference patterns and subtracted in ${count(offsets.length, 'batch', 'batches')} (${[...new Set([Math.min(...offsets), Math.max(...offsets)])].join(' to ')} bp).`,
    ruleSentence(comparison),
    'Pairs that lacked the data for this test were recorded as not testable, not as absent.',
    hasChance(settings) &&
      'The number of chance matches in each sample was estimated from how often its peaks hit the fragments of the units that it did not match.',
    accepted! + rejected! > 0 &&
      `On review, ${count(accepted!, 'match was', 'matches were')} accepted and ${withThousandsSeparators(rejected!)} rejected; rejected matches were counted as absent.`,
  ]
    .filter(Boolean)
    .join(' ');
}
