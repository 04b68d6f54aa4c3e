import { range } from 'd3-array';
import { peaksByReason, rowsPhrase } from '../../formats/peaks/row-problems';
import { parseDyeCell } from '../../model/dye';
import type { Peaks } from '../../model/peak-table';
import type { Problem } from '../../model/problem';
import { Aside } from '../../model/set-aside';
import type { ValueSet } from '../../model/value-set';
import type { Placement } from './mapping';
import { dyeColumn } from './runs';

/** Gives the peaks that no indicator took to the loci in whose dye and size range they lie. */
export function placeByPanel(
  peaks: Peaks,
  placed: Placement,
  valueSets: readonly ValueSet[],
): Problem[] {
  if (!valueSets.some(({ range }) => range)) return [];
  const column = dyeColumn(peaks);
  const lociOf = column.texts.map((cell) =>
    range(valueSets.length).filter((at) => valueSets[at]!.range?.dye === parseDyeCell(cell).dye),
  );
  for (let peak = 0; peak < peaks.count; peak++) {
    const [own, size] = [lociOf[column.codes[peak]!]!, peaks.size[peak]!];
    const indicated =
      placed.aside[peak] === Aside.used && !valueSets[placed.valueSet[peak]!]!.range;
    if (peaks.aside[peak] !== Aside.used || indicated || own.length === 0) continue;
    const [locus, second] = own.filter(
      (at) => size >= valueSets[at]!.range!.min && size <= valueSets[at]!.range!.max,
    );
    placed.aside[peak] =
      locus === undefined
        ? Aside.outsidePanel
        : second === undefined
          ? Aside.used
          : Aside.severalLoci;
    placed.valueSet[peak] = placed.aside[peak] === Aside.used ? locus! : -1;
  }
  const reasons = peaksByReason(placed.aside);
  return (
    [
      [Aside.outsidePanel, 'notice', 'outside every locus of their dye'],
      [Aside.severalLoci, 'warning', 'in the ranges of two loci'],
    ] as const
  ).flatMap(([reason, severity, where]): Problem[] => {
    const chosen = reasons.get(reason);
    return chosen
      ? [
          {
            code: 'outside-panel',
            severity,
            line: peaks.line[chosen[0]!],
            what: `Set aside for lying ${where}: ${rowsPhrase(peaks, chosen)}.`,
          },
        ]
      : [];
  });
}
