import { matcherFor } from '@core/matching/compare';
import {
  decisionOf,
  presentMatches,
  type Comparison,
  type SampleResult,
} from '@core/matching/comparison';
import { fragmentFits } from '@core/matching/fragment-fits';
import { unitLabel } from '@core/model/reference-set';
import { locateValueSets, peaksOf, type Study } from '@core/model/study';
import type { ValueSetName } from '@core/model/value-set';
import { groupLabel, type Groups } from '@core/reference/grouping/groups';
import { group as groupBy } from 'd3-array';
import { colourAt, valueSetColours } from './colours';
import { profileFigure, type Figure, type Strip } from './profile-figure';

/** A sample's peaks in these value sets, which take their colours from their order. */
export function sampleStrips(
  study: Study,
  sample: number,
  valueSets: readonly ValueSetName[],
): Strip[] {
  return locateValueSets(study, valueSets).map((place, at) => ({
    name: valueSets[at]!.name,
    colour: colourAt(at),
    peaks: peaksOf(study, sample, place).map((peak) => ({ ...peak, key: peak.peak })),
  }));
}

const STRIP_HEIGHT = 76;
const MOST_IN_LEGEND = 40;

/** A sample's profile, to stand alone. `first` are the value sets whose colours are fixed. */
export function sampleProfile(
  study: Study,
  sample: number,
  first: readonly ValueSetName[],
  width: number,
): Figure {
  const colourOf = valueSetColours(first, study.valueSets);
  const strips = sampleStrips(study, sample, study.valueSets).map((strip) => ({
    ...strip,
    colour: colourOf(strip.name),
  }));
  return profileFigure(strips, {
    width,
    stripHeight: STRIP_HEIGHT,
    title: study.samples[sample]!.name,
  });
}

/** A sample's peaks with the fragments of every fully matching unit, numbered by unit or by group. */
export function sampleFit(
  comparison: Comparison,
  result: SampleResult,
  groups: Groups | undefined,
  width: number,
): Figure {
  const { study, set } = comparison;
  const { sample } = result;
  const fitsOf = fragmentFits(comparison);
  const full = [
    ...groupBy(presentMatches(comparison, result), ({ unit }) => groups?.group[unit] ?? unit),
  ];
  const shown = full.slice(0, MOST_IN_LEGEND);
  const marks = shown.flatMap(([, members], at) =>
    members.flatMap(({ unit }) =>
      fitsOf(sample, unit).flatMap(({ inSet, fragments }) =>
        fragments.map((fit) => ({ ...fit, inSet, label: String(at + 1) })),
      ),
    ),
  );
  const strips = sampleStrips(study, sample, set.valueSets).map((strip, at) => ({
    ...strip,
    fragments: marks.filter(({ inSet }) => inSet === at),
  }));
  const legend = shown.map(([key, [best]], at) => {
    const name = groups
      ? groupLabel(groups, key)
      : `${unitLabel(set.units[key]!)} (id ${set.units[key]!.id})`;
    return `${at + 1}. ${name}: error ${best!.error.toFixed(2)} bp${decisionOf(comparison, sample, best!.unit) ? ', accepted on review' : ''}`;
  });
  if (full.length > shown.length)
    legend.push(`${full.length - shown.length} more matches are not drawn.`);
  if (full.length === 0)
    legend.push(
      matcherFor(comparison).testable(sample).includes(1) ? 'No full match' : 'Not testable',
    );
  return profileFigure(strips, {
    width,
    stripHeight: STRIP_HEIGHT,
    title: study.samples[sample]!.name,
    legend,
  });
}
