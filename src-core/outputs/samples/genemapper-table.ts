import { extraColumns } from '../../formats/peaks/extra-columns';
import { parseDyeCell } from '../../model/dye';
import { textAt, type PeakTable } from '../../model/peak-table';
import { Aside, LACKS_MAPPING, type AsideCode } from '../../model/set-aside';
import type { Rows } from '../../model/table';
import type { MappedStudy } from '../../samples/build-study';
import { dyeColumn, runAt } from '../../samples/mapping/runs';

const HEADINGS = ['Dye/Sample Peak', 'Sample File Name', 'Size', 'Height', 'Area'];

/**
 * The sized peaks of some files as a GeneMapper sizing table, to be written with tabs. The size
 * standard's rows are starred, and each row ends in an empty cell, as GeneMapper's do.
 */
export function* geneMapperRows(tables: readonly PeakTable[], { placements }: MappedStudy): Rows {
  const extras = extraColumns(tables, [...HEADINGS, 'Dye', 'Sample Peak']);
  yield [...HEADINGS, ...extras.headings, ''];
  for (const [file, table] of tables.entries()) {
    const { peaks } = table;
    const ranks = new Map<string, number>();
    for (let peak = 0; peak < peaks.count; peak++) {
      const aside = placements[file]!.aside[peak] as AsideCode;
      const ladder = aside === Aside.sizeStandard || aside === Aside.ladderDye;
      if (
        !(peaks.size[peak]! > 0) ||
        !(aside === Aside.used || ladder || LACKS_MAPPING.includes(aside))
      )
        continue;
      const run = runAt(table, peak);
      const { dye, samplePeak } = parseDyeCell(textAt(dyeColumn(peaks), peak));
      const rank = (ranks.get(`${run}\0${dye}`) ?? 0) + 1;
      ranks.set(`${run}\0${dye}`, rank);
      const dyeCell = `${dye},${samplePeak || rank}${ladder ? '*' : ''}`;
      yield [
        dyeCell,
        run,
        peaks.size[peak],
        peaks.height[peak],
        peaks.area[peak],
        ...extras.cellsOf(file, peak),
        '',
      ];
    }
  }
}
