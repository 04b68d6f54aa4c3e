import { group as groupBy } from 'd3-array';
import { peaksByReason, rowsPhrase } from '../../formats/peaks/row-problems';
import { parseDyeCell } from '../../model/dye';
import { textAt } from '../../model/peak-table';
import { lineRanges, listedQuoted, quoted } from '../../model/phrases';
import type { Problem } from '../../model/problem';
import type { ProblemCode } from '../../model/problem-codes';
import { Aside } from '../../model/set-aside';
import {
  templateLookup,
  type DyeTable,
  type Template,
  type TemplateRow,
} from '../../model/template';
import type { Placement, RunFate, Source } from './mapping';
import { dyeColumn, runsOf } from './runs';

const remedy = { kind: 'choose-samples' } as const;

/** Where some rows of a template are: ` (x_template.csv, line 4)`, or nothing for one not saved. */
export function placeInTemplate({ file }: Template, rows: readonly TemplateRow[]): string {
  const lines = rows.flatMap(({ line }) => line ?? []).sort((a, b) => a - b);
  return file && lines.length > 0 ? ` (${file}, ${lineRanges(lines)})` : '';
}

const RUN_FAULTS = [
  [
    Aside.notInTemplate,
    'run-not-in-template',
    'the template has no row for',
    'Add it to the template.',
  ],
  [
    Aside.templateConflict,
    'template-conflict',
    'the template has rows that disagree for',
    'Keep one row for each run.',
  ],
  [Aside.noEnzyme, 'blank-enzyme', 'the enzyme is blank for', 'Fill it in.'],
  [Aside.noSample, 'blank-sample', 'the sample (sample.index) is blank for', 'Fill it in.'],
] as const;

/** What a template and a dye table leave unused or doubtful in one file. */
export function templateProblems(
  { peaks }: Source,
  placed: Placement,
  fates: readonly RunFate[],
  template: Template,
  dyes: DyeTable,
): Problem[] {
  if (dyes.length === 0) {
    const what = `The template${template.file ? ` ${template.file}` : ''} gives the runs their enzymes, but no dye has a primer yet.`;
    return [
      {
        code: 'no-dyes',
        severity: 'error',
        what,
        fix: 'Name the primers in the import assistant.',
        remedy,
      },
    ];
  }
  const reasons = peaksByReason(placed.aside);
  const problems: Problem[] = [];
  const warn = (code: ProblemCode, what: string, fix: string, line?: number): void =>
    void problems.push({ code, severity: 'warning', line, what, fix, remedy });

  for (const [reason, code, why, fix] of RUN_FAULTS) {
    for (const [run, chosen] of groupBy(
      reasons.get(reason) ?? [],
      (peak) => fates[peaks.run.codes[peak]!]!,
    )) {
      const what = `Set aside because ${why} the run ${quoted(run.run)}${placeInTemplate(template, run.rows)}: ${rowsPhrase(peaks, chosen)}.`;
      warn(code, what, fix, peaks.line[chosen[0]!]);
    }
  }
  const column = dyeColumn(peaks);
  for (const [dye, chosen] of groupBy(
    reasons.get(Aside.unmappedDye) ?? [],
    (peak) => parseDyeCell(textAt(column, peak)).dye,
  )) {
    const what = `Set aside because dye ${quoted(dye)} has no primer: ${rowsPhrase(peaks, chosen)}.`;
    problems.push({
      code: 'unmapped-dye',
      severity: 'warning',
      line: peaks.line[chosen[0]!],
      what,
      fix: 'To use them, give it one.',
      remedy,
    });
  }
  if (dyes.some(({ dye }) => dye === peaks.ladderDye)) {
    const what = `Dye ${peaks.ladderDye} looks like the size standard (ladder), but it has a primer, so its unstarred peaks are used.`;
    warn('ladder-mapped', what, 'Take its primer away unless that is meant.');
  }
  const renamed = fates.filter(({ run, rows }) => rows[0] && rows[0].run !== run);
  if (renamed[0]) {
    const where = placeInTemplate(
      template,
      renamed.flatMap(({ rows }) => rows),
    );
    const what = `The template names ${listedQuoted(renamed.map(({ rows }) => rows[0]!.run))}${where} with another file ending than the export, or none. Taken to mean ${listedQuoted(renamed.map(({ run }) => run))}.`;
    problems.push({ code: 'run-ending', severity: 'notice', what });
  }
  const unfit = fates
    .flatMap(({ rows }) => rows)
    .filter(({ sample }) => /^(?:0+|-\d+)$/.test(sample));
  if (unfit.length > 0) {
    const what = `TRAMPR needs a positive sample.index, so ${listedQuoted(new Set(unfit.map(({ sample }) => sample)))}${placeInTemplate(template, unfit)} is taken as a name, and a TRAMPR export numbers the samples anew.`;
    warn('unfit-index', what, 'Renumber it to keep your own numbers.');
  }
  return problems;
}

/** The files that use each template. Copies count as one, as a saved project or a worker makes them. */
export function filesByTemplate(sources: readonly Source[]): Map<Template, Source[]> {
  const users = sources.flatMap((source) =>
    source.mapping.by === 'template' ? [{ source, template: source.mapping.template }] : [],
  );
  const templates = [...new Set(users.map(({ template }) => template))];
  const texts = new Map(
    templates.length > 1 ? templates.map((one) => [one, JSON.stringify(one)]) : [],
  );
  return new Map(
    [...groupBy(users, ({ template }) => texts.get(template)).values()].map((alike) => [
      alike[0]!.template,
      alike.map(({ source }) => source),
    ]),
  );
}

/** The rows of each template that name no run of any file which uses it. */
export function unusedTemplateRows(sources: readonly Source[]): Problem[] {
  return [...filesByTemplate(sources)].flatMap(([template, files]): Problem[] => {
    const used = new Set(files.flatMap(runsOf).flatMap(templateLookup(template)));
    const unused = template.rows.filter((row) => !used.has(row));
    if (unused.length === 0) return [];
    const what = `The template names runs that are not in the export: ${listedQuoted(unused.map(({ run }) => run))}${placeInTemplate(template, unused)}.`;
    return [
      {
        code: 'run-not-in-export',
        severity: 'warning',
        file: files[0]!.name,
        fileId: files[0]!.id,
        what,
        fix: 'Check their spelling.',
      },
    ];
  });
}
