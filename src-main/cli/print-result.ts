import { decisionNotice } from '@core/analyses/decisions';
import { chanceProblems } from '@core/analyses/evidence/chance';
import { isWorkbookPath } from '@core/formats/tables/write-workbook';
import type { Comparison } from '@core/matching/comparison';
import { listedQuoted, quoted } from '@core/model/phrases';
import { failure } from '@core/model/problem';
import type { Study } from '@core/model/study';
import type { Rows } from '@core/model/table';
import { htmlReport, type ReportInputs } from '@core/outputs/results/html-report';
import { presenceLines, presenceMatrix, presenceTotals } from '@core/outputs/results/presence';
import { resultJson } from '@core/outputs/results/result-json';
import { presenceSheets, settingsRows } from '@core/outputs/results/result-settings';
import { matchRows, overviewRows, sampleRows } from '@core/outputs/results/result-tables';
import { ALL_PARTS, entriesWithout, resultText } from '@core/outputs/results/result-text';
import { groupUnits } from '@core/reference/grouping/groups';
import { Option, type Command } from 'commander';
import { version } from '../../package.json';
import type { Session } from './session';

const FORMATS = ['text', 'overview', 'matches', 'presence', 'samples', 'json', 'report'] as const;

/** The flags that say how a comparison is printed. */
export interface ResultFlags {
  readonly format: (typeof FORMATS)[number];
  readonly grouped?: boolean;
  readonly by?: string;
  readonly naAsZero?: boolean;
  readonly output?: string;
}

/** Gives a command the flags of a printed comparison. */
export function withResultFlags(command: Command): Command {
  return command
    .addOption(new Option('--format <format>', 'what to print').choices(FORMATS).default('text'))
    .option('--grouped', 'by groups of units (presence, matches, json)')
    .option('--by <COLUMN>', 'pool the samples by an info column (presence, json)')
    .option('--na-as-zero', 'write 0 for not testable (presence)')
    .option('-o, --output <FILE>', 'write to a file; a table to a workbook if it ends in .xlsx');
}

/** Ends the command unless the samples have this info column. */
export function needInfoColumn(
  session: Session,
  { infoColumns }: Study,
  column: string | undefined,
): void {
  if (column === undefined || infoColumns.includes(column)) return;
  const what = `The samples have no info column ${quoted(column)}. They have ${listedQuoted(infoColumns, 30)}.`;
  session.need(
    failure({
      code: 'no-such-column',
      what,
      fix: 'Name one of those, or add it with --info or --join.',
    }),
  );
}

/** Prints a comparison in the format that the flags choose. */
export async function printResult(
  session: Session,
  comparison: Comparison,
  flags: ResultFlags,
  origin: Omit<ReportInputs, 'version' | 'checksums'> & { deleted?: readonly string[] },
): Promise<void> {
  const { format, by, naAsZero, output } = flags;
  if (
    output !== undefined &&
    isWorkbookPath(output) &&
    ['text', 'json', 'report'].includes(format)
  ) {
    session.need(
      failure({
        code: 'not-a-table',
        file: output,
        what: `The ${format} format is not a table, so it cannot be a workbook.`,
        fix: 'Add --format matches, presence, overview or samples.',
      }),
    );
  }
  if (format === 'text' && /\.(?:csv|html|json)$/i.test(output ?? '')) {
    session.report([
      {
        code: 'plain-text',
        severity: 'warning',
        file: output,
        what: 'This gets the plain result text, whatever its ending.',
        fix: 'Choose another with --format.',
      },
    ]);
  }
  needInfoColumn(session, comparison.study, by);
  const options = { by, naAsZero, groups: flags.grouped ? groupUnits(comparison.set) : undefined };
  const poolable = format === 'presence' || format === 'json';
  if (!poolable && (by !== undefined || (flags.grouped && format !== 'matches'))) {
    session.report([
      {
        code: 'not-pooled',
        severity: 'warning',
        what: `The ${format} format is not pooled or grouped.`,
        fix: 'Use --format presence.',
      },
    ]);
  }
  const table = (rows: Rows): Promise<void> =>
    session.printTable({ Results: rows, Settings: settingsRows(comparison, options) }, output);
  switch (format) {
    case 'text':
      return session.print(
        resultText(
          comparison,
          entriesWithout(comparison, origin.deleted ?? []),
          ALL_PARTS,
          output ? '\r\n' : '\n',
        ),
        output,
      );
    case 'json':
      return session.print(resultJson(comparison, options), output);
    case 'overview':
      return table(overviewRows(comparison));
    case 'matches':
      session.report(chanceProblems(comparison));
      return table(
        matchRows(comparison, options.groups ?? groupUnits(comparison.set), flags.grouped),
      );
    case 'samples':
      session.report(chanceProblems(comparison));
      return table(sampleRows(comparison));
    case 'report':
      return session.print(
        htmlReport(comparison, { ...origin, version, checksums: await session.checksums() }),
        output,
      );
    case 'presence': {
      const matrix = presenceMatrix(comparison, options);
      session.report(decisionNotice(comparison));
      if (options.groups ?? by ?? naAsZero)
        session.report(presenceTotals(matrix, options).problems);
      return output && isWorkbookPath(output)
        ? session.printTable(presenceSheets(comparison, options), output)
        : session.print(presenceLines(matrix, naAsZero), output);
    }
  }
}
