import { LIMITS } from '../../model/limits';
import type { Columns, Peaks, PeakTable } from '../../model/peak-table';
import { failure, ok, type Outcome, type Problem } from '../../model/problem';
import { Aside } from '../../model/set-aside';
import { findGenotypeLayout } from '../genotypes/find-layout';
import { readGenotypes } from '../genotypes/read-genotypes';
import { countLines, SUMMARY_LABEL, withoutQuotePadding } from '../text/records';
import { isVendorHeading } from './columns';
import { setLadderAside } from './ladder-dye';
import { layoutOf, type Layout, type ReadOptions } from './layout';
import { readRows } from './read-rows';
import { repeatedGenotypes, rowProblems, tooManyPeaks } from './row-problems';

/** The first rows of a table, for the user to point at its columns. */
export interface Preview {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly columns: Columns;
}

/** A table, or why there is none. A preview means that choosing columns could help. */
export type ReadOutcome = Outcome<PeakTable> & { readonly preview?: Preview };

function previewOf({ header, rows, columns }: Layout): Preview {
  return { header, columns, rows: rows.slice(0, 12).map(({ cells }) => cells.slice(0, 100)) };
}

/** The first rows of a table that has been read. */
export function previewTable({ sheet, columns }: PeakTable): Preview {
  return { ...previewOf(layoutOf(sheet.text, {})), columns };
}

function labelKindOf({ columns, header }: Layout): Peaks['labelKind'] {
  if (columns.dye === 0) return 'dye';
  return columns.run === 0 || isVendorHeading(header[0] ?? '') ? 'vendor' : 'user';
}

function refuseLayout(file: string, layout: Layout): ReadOutcome {
  const line = layout.headerLine || (layout.rows[0]?.line ?? 1);
  if (
    layout.rows.every(({ cells }) => cells.length < 2) ||
    /^\s*[<{]/.test(layout.rows[0]!.cells[0]!)
  ) {
    return failure({
      code: 'not-a-table',
      file,
      line,
      what: 'This is not a table of peaks: it has no columns separated by tabs, commas or semicolons.',
      fix: 'Export the sizing table as tab-separated text or CSV, and open that.',
    });
  }
  const what = 'No column is headed Size, so the sizes cannot be found.';
  const fix = 'Choose the size column.';
  return {
    ...failure({ code: 'size-column-unknown', file, line, what, fix }),
    preview: previewOf(layout),
  };
}

function refuseSizeless(file: string, layout: Layout, peaks: Peaks, why: Problem[]): ReadOutcome {
  const column = layout.columns.blocks[0]!.size + 1;
  const [contradiction] = layout.problems;
  const { what, fix, remedy }: Partial<Problem> & { what: string } = contradiction ??
    why.find(({ code }) => code === 'extra-cells' || code === 'ambiguous-size') ?? {
      what: `Column ${column} should hold the sizes, but no row has a size there.`,
      fix: 'Choose another size column, or export the table again after sizing.',
    };
  const problem = { code: 'no-sizes' as const, file, line: peaks.line[0], what, fix, remedy };
  return { ...failure(problem), preview: previewOf(layout) };
}

/** Reads the peaks of a table's text. */
export function readPeakText(name: string, source: string, options: ReadOptions = {}): ReadOutcome {
  const lineCount = countLines(name, source);
  if (!lineCount.ok) return lineCount;
  if (lineCount.value > LIMITS.peaks * 1.01) return tooManyPeaks(name);
  const text = withoutQuotePadding(source);
  const genotypes = options.columns ? undefined : findGenotypeLayout(text);
  if (genotypes) return readGenotypes(name, text, genotypes);
  const layout = layoutOf(text, options);
  const { columns, dialect } = layout;
  if (columns.blocks.length === 0) return refuseLayout(name, layout);

  const { sheet, builder } = readRows(text, lineCount.value, layout);
  if (builder.count > builder.capacity) return tooManyPeaks(name);
  const built = builder.finish();
  const summaries = built.label.texts.map((label) => SUMMARY_LABEL.test(label));
  if (summaries.includes(true)) {
    built.label.codes.forEach(
      (code, peak) => summaries[code] && (built.aside[peak] = Aside.summaryRow),
    );
  }
  const namesLoci = dialect.namesLoci ?? false;
  const ladderDye = namesLoci ? undefined : setLadderAside(built);
  const peaks: Peaks = {
    ...built,
    labelKind: labelKindOf(layout),
    keyed: columns.enzyme >= 0,
    namesLoci,
    ladderDye,
  };

  const problems = [
    ...layout.problems,
    ...rowProblems(sheet, peaks, columns),
    ...(namesLoci && columns.blocks.length > 1 ? repeatedGenotypes(peaks) : []),
  ];
  const sized = peaks.size.some((size, peak) => size > 0 && peaks.aside[peak] !== Aside.extraCells);
  // A negative control has a header and no sized peak, and is a sample like any other.
  const blankControl =
    layout.headerLine > 0 &&
    layout.problems.length === 0 &&
    columns.blocks[0]!.size < layout.header.length &&
    peaks.aside.every((aside) => aside === Aside.blankSize);
  if (!sized && !blankControl) return refuseSizeless(name, layout, peaks, problems);
  if (!sized) {
    const what = 'The file has no sized peak, so nothing can be tested against it.';
    problems.push({ code: 'no-peaks', severity: 'warning', line: layout.headerLine, what });
  }
  const placed = problems.map((problem) => ({ ...problem, file: name }));
  return ok({ name, dialect: dialect.name, sheet, peaks, columns, problems: placed });
}
