import { headerScore } from '../formats/peaks/columns';
import type { ReadOptions } from '../formats/peaks/layout';
import { readPeakText, type ReadOutcome } from '../formats/peaks/read-peak-table';
import { tableText, withSheets } from '../formats/tables/table-text';
import { signatureOf } from '../formats/text/signatures';
import { isProjectPath } from '../model/paths';
import { failure, ok, type Outcome, type Problem } from '../model/problem';
import { isTracePath } from '../model/trace';
import { runTable } from '../traces/run-table';
import { sizeRun } from '../traces/size-run';
import { isPanelText } from '../formats/panels/read-panel';
import { isRunsHeader } from '../formats/panels/read-runs';
import { isFasta, sequencesRefusal } from '../formats/sequences/read-fasta';

/** The codes of files that belong with samples but hold none, which a folder's reader passes over. */
export const NOT_SAMPLES = [
  'is-reference-set',
  'is-companion',
  'is-panel',
  'is-runs',
  'is-sequences',
];

/** Refuses, as a sample file, a table that only describes samples. */
export function companionRefusal(file: string): Outcome<never> {
  return failure({
    code: 'is-companion',
    file,
    line: 1,
    what: 'This is a template or an info table, which describes samples but has no peaks.',
    fix: 'Open the export that it belongs to. Samples ▸ Import Assistant then takes a template, and Samples ▸ Join a Table any other table.',
  });
}

/** Reads the peaks of a sample file: a table as text or as a workbook, or a raw trace. */
export async function readSampleFile(
  file: string,
  bytes: Uint8Array,
  options?: ReadOptions,
): Promise<ReadOutcome> {
  if (isProjectPath(file))
    return failure({
      code: 'is-project',
      file,
      what: 'This is a project, not a sample file.',
      fix: 'Open it with File ▸ Open Project.',
    });
  if (isFasta(bytes)) return sequencesRefusal(file);
  if (
    signatureOf(bytes) === 'abif' ||
    (isTracePath(file) && /^\W{0,3}[>;]/.test(String.fromCharCode(...bytes.subarray(0, 4))))
  ) {
    const trace = (await import('../formats/abif/read-trace')).readTrace(file, bytes);
    const sizing = options?.sizing ?? {};
    return trace.ok ? ok(runTable(file, sizeRun(trace.value, sizing), sizing)) : trace;
  }
  const source = await tableText(file, bytes, headerScore, options?.sheet);
  if (!source.ok) return source;
  const { text, sheet, sheets = [] } = source.value;
  const problems = source.value.problems.map((problem): Problem =>
    problem.code === 'other-sheets'
      ? { ...problem, fix: undefined, remedy: { kind: 'choose-sheet' } }
      : problem,
  );
  // What the user says of a table counts for more than its first line.
  const firstLine = options?.columns ? '' : /^.*/.exec(text.slice(0, 2000))![0];
  if (
    /\bknowns\.[pf]k\b/i.test(firstLine) ||
    (/\bbounds\b/i.test(firstLine) && !/\bsize\b/i.test(firstLine)) ||
    text.slice(0, 200).includes('"fragmatic-reference-set"')
  ) {
    const what = 'This is a reference set, not a sample file.';
    return failure({
      code: 'is-reference-set',
      file,
      line: 1,
      what,
      fix: 'Load it with Reference ▸ Load.',
    });
  }
  if (/\bsample\.index\b|\w\.pk\b/i.test(firstLine) && !/\bsize\b/i.test(firstLine))
    return companionRefusal(file);
  if (!options?.columns && isPanelText(text))
    return failure({
      code: 'is-panel',
      file,
      what: 'This is a panel or its bins, not a sample file.',
      fix: 'Import it on the Panel page.',
    });
  if (isRunsHeader(firstLine))
    return failure({
      code: 'is-runs',
      file,
      what: 'This table gives runs their multiplexes, and has no peaks.',
      fix: 'Open it together with the runs and their panels.',
    });
  const read = readPeakText(file, text, options);
  const sheetName = sheets.length > 1 ? sheet : undefined;
  if (read.ok)
    return ok({ ...read.value, sheetName, problems: [...problems, ...read.value.problems] });
  if (sheetName === undefined) return read;
  const preview = read.preview ?? { header: sheets, rows: [] };
  return { ok: false, problem: withSheets(read.problem, source.value), preview };
}
