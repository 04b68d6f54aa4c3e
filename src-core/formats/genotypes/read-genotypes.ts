import { range } from 'd3-array';
import { LIMITS } from '../../model/limits';
import type { Columns, Peaks, PeakTable, TextColumn } from '../../model/peak-table';
import { listedQuoted, normalized } from '../../model/phrases';
import { failure, ok, type Outcome } from '../../model/problem';
import { keyOf } from '../../model/sample-info';
import { Aside } from '../../model/set-aside';
import { NO_COLUMNS, onePeak } from '../peaks/columns';
import { withoutTrailingBlanks } from '../peaks/layout';
import { PeakBuilder } from '../peaks/peak-builder';
import { rowProblems, tooManyPeaks } from '../peaks/row-problems';
import { withoutNa } from '../tables/plain-table';
import { unguardText } from '../text/delimited-writer';
import { SUMMARY_LABEL } from '../text/records';
import type { GenotypeLayout } from './genotype-layout';
import { genotypeRows } from './genotype-rows';
import { allelesIn, isNoAllele } from './locus-columns';

const COLUMNS: Columns = { ...NO_COLUMNS, sample: 0, marker: 1, blocks: onePeak(2) };

/** The loci numbered as the header has them, whichever the first sample lacks. */
function inOrderOf(loci: GenotypeLayout['loci'], { texts, codes }: TextColumn): TextColumn {
  const place = (text: string): number =>
    loci.findIndex(({ name }) => normalized(unguardText(name)) === text);
  const ordered = texts.toSorted((a, b) => place(a) - place(b));
  const recoded = texts.map((text) => ordered.indexOf(text));
  return { texts: ordered, codes: codes.map((code) => recoded[code]!) };
}

/** Reads a table with a row for each sample. Its other columns become the samples' info. */
export function readGenotypes(
  name: string,
  text: string,
  layout: GenotypeLayout,
): Outcome<PeakTable> {
  const { delimiter, loci, id } = layout;
  const headings = layout.header.cells;
  const read = genotypeRows(name, text, layout);
  if (!read.ok) return read;
  const { rows } = read.value;
  const width = rows.reduce(
    (most, { cells }) => Math.max(most, withoutTrailingBlanks(cells).length),
    withoutTrailingBlanks(headings).length,
  );
  const header = range(width).map((at) => headings[at] ?? '');
  const taken = new Set([id, ...loci.flatMap(({ columns }) => columns)]);
  const others = range(width).filter(
    (at) => !taken.has(at) && (header[at] !== '' || (layout.counts && at === 1)),
  );
  const stray = rows.find(({ cells }) =>
    cells.some(
      (cell, at) => at > id && !taken.has(at) && !others.includes(at) && !isNoAllele(cell),
    ),
  );
  if (stray)
    return failure({
      code: 'extra-cells',
      file: name,
      line: stray.line,
      what: 'This row has a cell under no heading, so its alleles may have moved.',
      fix: 'Correct the row, or give the column a heading.',
    });

  const alleles = rows.map(({ cells }) =>
    loci.flatMap(({ name, columns }) =>
      columns
        .flatMap((at) => allelesIn(cells[at] ?? ''))
        .filter((allele) => !isNoAllele(allele))
        .map((allele) => [name, allele]),
    ),
  );
  const total = alleles.reduce((sum, { length }) => sum + Math.max(1, length), 0);
  if (total > LIMITS.peaks) return tooManyPeaks(name);
  if (
    alleles.some(({ length }) => length > 0) &&
    alleles.every((own) => own.every(([, allele]) => allele === '1'))
  )
    return failure({
      code: 'presence-table',
      file: name,
      line: rows[0]!.line,
      what: 'This table has only 1 and 0 for present and absent bands, and no sizes.',
      fix: 'Open the peak table or the traces that it was scored from.',
    });
  const builder = new PeakBuilder(total);
  const seen = new Set<string>();
  const repeated: string[] = [];
  const samples = rows.map(({ cells, line, end }, row) => {
    const given = unguardText(cells[id] ?? '') || `line ${line}`;
    let sample = given;
    for (let copy = 2; seen.has(keyOf(sample)); copy++) sample = `${given} (${copy})`;
    seen.add(keyOf(sample));
    if (sample !== given) repeated.push(given);
    const cutOff =
      end === text.length &&
      !text.endsWith('\n') &&
      cells.length <= loci.at(-1)!.columns.at(-1)! &&
      cells.length < (rows[row - 1]?.cells.length ?? 0);
    const fault = SUMMARY_LABEL.test(given) ? Aside.summaryRow : cutOff ? Aside.cutOff : undefined;
    for (const pair of alleles[row]!.length > 0 ? alleles[row]! : [[loci[0]!.name, '']])
      // No size standard is among genotypes, so a star there is somebody's mark of doubt.
      builder.addRow(
        [sample, ...pair],
        COLUMNS,
        row,
        line,
        fault ?? (pair[1]!.includes('*') ? Aside.badSize : undefined),
      );
    return sample;
  });

  const built = builder.finish();
  const peaks: Peaks = {
    ...built,
    marker: inOrderOf(loci, built.marker),
    keyed: false,
    namesLoci: true,
    labelKind: 'user',
    listsEveryCopy: true,
  };
  const shown = header.map(
    (heading, at) => heading || (loci.find(({ columns }) => columns.includes(at))?.name ?? ''),
  );
  const sheet = {
    text,
    delimiter,
    header: shown,
    sections: [],
    rowCount: rows.length,
    start: Uint32Array.from(rows, ({ start }) => start),
    end: Uint32Array.from(rows, ({ end }) => end),
  };
  const columns = {
    ...NO_COLUMNS,
    sample: id,
    blocks: loci.flatMap((locus) => locus.columns.flatMap((at) => onePeak(at))),
  };
  const problems = [
    ...(layout.doubts ?? []),
    ...read.value.problems,
    ...rowProblems(sheet, peaks, columns),
  ];
  if (repeated.length > 0)
    problems.push({
      code: 'repeated-name',
      severity: 'warning',
      what: `Several rows are named ${listedQuoted(new Set(repeated))}. Each is its own sample, with a number added.`,
    });
  const unread = others.filter((at) => !(layout.counts && at === 1)).map((at) => header[at]!);
  if (unread.length > 0)
    problems.push({
      code: 'info-columns',
      severity: 'notice',
      what: `Read as info, not as loci: ${listedQuoted(unread)}.`,
    });
  const info = {
    columns: others.map((at) => header[at]!.replace(/^info\./i, '') || 'population'),
    rows: samples.map((key, row) => ({
      key,
      cells: others.map((at) => withoutNa(unguardText(rows[row]!.cells[at] ?? ''))),
    })),
  };
  return ok({
    name,
    dialect: layout.dialect,
    sheet,
    peaks,
    columns,
    info,
    problems: problems.map((problem) => ({ ...problem, file: name })),
  });
}
