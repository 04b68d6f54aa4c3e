import { columnsOfHeader, headerScore } from '../peaks/columns';
import { splitHead } from '../text/delimiter';
import { recordsOf, type TextRecord } from '../text/records';
import { asGenalex } from './genalex-layout';
import type { FoundLayout, GenotypeLayout } from './genotype-layout';
import { asPlainTable } from './plain-layout';

/** Whether a header with a size column also has a dye or a marker, as only a table of peaks does. */
function headsPeaks(header: readonly string[]): boolean {
  const { dye, marker } = columnsOfHeader(header);
  return Math.max(dye, marker) >= 0;
}

/** The layout of a GenAlEx or a plain genotype table; undefined for any other text. */
export function findGenotypeLayout(text: string): GenotypeLayout | undefined {
  const { delimiter, records } = splitHead(text, headerScore);
  const sized = records.find(({ cells }) => cells.length > 1 && headerScore(cells) > 0);
  const ofPeaks = sized && headsPeaks(sized.cells);
  const layoutOf = (all: readonly TextRecord[]): FoundLayout | undefined =>
    asGenalex(all) ?? (ofPeaks ? undefined : asPlainTable(all, sized !== undefined));
  const found = layoutOf(records);
  // A locus may be typed only far down, so all rows have their say in which columns are loci.
  return found && { ...(layoutOf(recordsOf(text, delimiter)) ?? found), delimiter };
}
