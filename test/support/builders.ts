import { readPeakText } from '@core/formats/peaks/read-peak-table';
import { decodeText } from '@core/formats/text/decode';
import { compare } from '@core/matching/compare';
import { DEFAULT_MATCH_SETTINGS } from '@core/matching/match-settings';
import { textAt } from '@core/model/peak-table';
import { describeProblem } from '@core/model/problem';
import { buildStudy } from '@core/samples/build-study';

export const SEED = { seed: 20260302 };

export const bytesOf = (text) => (typeof text === 'string' ? new TextEncoder().encode(text) : text);

export const tsv = (...rows) => rows.map((cells) => `${[cells].flat().join('\t')}\n`).join('');

export function valueOf(outcome) {
  if (!outcome.ok)
    throw new Error(outcome.problem ? describeProblem(outcome.problem) : outcome.message);
  return outcome.value;
}

export function read(content, options?, name = 'a.txt') {
  const text = decodeText(name, bytesOf(content));
  return text.ok ? readPeakText(name, text.value, options) : text;
}

/** The peaks that reading does not set aside, as [label, size, height]. */
export function usedPeaks({ peaks }) {
  return [...peaks.size].flatMap((size, at) =>
    peaks.aside[at] ? [] : [[textAt(peaks.label, at), size, peaks.height[at]]],
  );
}

export function sourceOf(name, content, mapping = { by: 'auto' }, options?) {
  const table = valueOf(read(content, options, name));
  return { id: name, name, table, peaks: table.peaks, mapping };
}

export const valueSetsOf = (indicators) =>
  Object.entries(indicators).map(([name, list]) => ({ name, indicators: [list].flat() }));

/** Each sample's sizes by value set. */
export function samplesOf({ study }) {
  const width = study.valueSets.length;
  return Object.fromEntries(
    study.samples.map(({ name }, sample) => [
      name,
      Object.fromEntries(
        study.valueSets
          .map((valueSet, at) => [
            valueSet.name,
            [
              ...study.size.slice(
                study.start[sample * width + at],
                study.start[sample * width + at + 1],
              ),
            ],
          ])
          .filter(([, sizes]) => sizes.length > 0),
      ),
    ]),
  );
}

/** A set over the value sets A, B and C. A unit is its lists of sizes, or an object with them. */
export function setOf(units, defaultBounds = '1000/1.5', names = ['A', 'B', 'C']) {
  return {
    valueSets: names.map((name) => ({ name, indicators: [] })),
    defaultBounds,
    units: units.map((unit, at) => {
      const { fragments, ...rest } = Array.isArray(unit) ? { fragments: unit } : unit;
      return {
        id: String(at + 1),
        name: `U${at + 1}`,
        ...rest,
        fragments: names.map((_, place) => fragments[place] ?? []),
      };
    }),
  };
}

/** A study from lists of sizes, or of [size, height], for each of the set's value sets. */
export function studyOf(samples, { valueSets }) {
  const sources = samples.map((lists, at) => {
    const rows = lists.flatMap((sizes, place) =>
      sizes.map((peak) => [valueSets[place].name, peak, 100].flat().slice(0, 3)),
    );
    return sourceOf(`S${at + 1}`, tsv(['Label', 'Size', 'Height'], ...rows));
  });
  return buildStudy(sources, { valueSets }).study;
}

export function tryCompare(samples, set, settings = {}) {
  const time = new Date(2026, 2, 2, 14, 5).getTime();
  return compare({
    study: studyOf(samples, set),
    set,
    settings: { ...DEFAULT_MATCH_SETTINGS, ...settings },
    time,
  });
}

export const compared = (samples, set, settings?) => valueOf(tryCompare(samples, set, settings));
