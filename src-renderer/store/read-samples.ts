import type { ChosenColumns } from '@core/formats/peaks/layout';
import type { Preview, ReadOutcome } from '@core/formats/peaks/read-peak-table';
import { companionReader } from '@core/formats/trampr/companions';
import { companionPaths } from '@core/formats/trampr/file-names';
import { baseName, idOfPath } from '@core/model/paths';
import { ok, type Outcome, type Problem } from '@core/model/problem';
import type { Mapping } from '@core/samples/mapping/mapping';
import { inWorker, type JobControl } from '../worker/in-worker';
import type { NewFile } from './files';
import { ask } from './questions';
import { readBlob, readFile } from './reading';
import * as settings from './settings';

/** The size column of the settings, from 1, if there is one. */
export function sizeColumnInForce(): number | undefined {
  return settings.store.getState().settings.sizeColumn ?? undefined;
}

/** Tables of one shape get the same columns, so a folder of them needs one answer. */
function shapeOf({ header, rows }: Preview): string {
  return JSON.stringify([header, Math.max(...rows.map(({ length }) => length))]);
}

async function withCompanions(
  file: Omit<NewFile, 'mapping'>,
  companionsOf: ReturnType<typeof companionReader>,
): Promise<Outcome<NewFile>> {
  const { path, table } = file;
  const beside = await companionsOf(path, table);
  if (!beside.ok) return beside;
  const { template, info } = beside.value;
  const mapping: Mapping =
    template && !table.peaks.namesLoci
      ? { by: 'template', batch: idOfPath(companionPaths(path).template), template, dyes: [] }
      : { by: 'auto' };
  return ok({ ...file, mapping, info });
}

/** Reads sample files with their templates and info files, asking for columns where it must. */
export async function readSamples(
  paths: readonly string[],
  control: Required<JobControl>,
): Promise<{ read: NewFile[]; failed: Map<string, Problem> }> {
  const read: NewFile[] = [];
  const failed = new Map<string, Problem>();
  const { sizing } = settings.store.getState().settings;
  const companionsOf = companionReader(readFile);
  const answers = new Map<string, ChosenColumns | undefined>();
  for (const [at, path] of paths.entries()) {
    control.progress(at / paths.length);
    const file = baseName(path);
    const blob = await readBlob(path, control.signal);
    if (!blob.ok) {
      failed.set(path, blob.problem);
      continue;
    }
    const content = blob.value;
    const readWith = (columns?: ChosenColumns): Promise<ReadOutcome> =>
      inWorker(
        'readProjectFile',
        [{ name: file, content, columns, sizeColumn: sizeColumnInForce(), sizing }],
        { signal: control.signal },
      );
    let outcome = await readWith();
    let columns: ChosenColumns | undefined;
    if (!outcome.ok && outcome.preview) {
      const { problem, preview } = outcome;
      columns = answers.get(shapeOf(preview));
      if (!answers.has(shapeOf(preview))) {
        const answer = await ask(
          'columns',
          { file, problem, preview, othersWaiting: at < paths.length - 1 },
          'main',
        );
        columns = answer?.columns;
        if (answer?.forOthers ?? true) answers.set(shapeOf(preview), columns);
        if (answer?.remember) settings.change({ sizeColumn: answer.columns.size + 1 });
      }
      if (columns) outcome = await readWith(columns);
    }
    const whole = outcome.ok
      ? await withCompanions(
          {
            path,
            content,
            table: outcome.value,
            columns,
            sizeColumn: sizeColumnInForce(),
            sizing: outcome.value.run && sizing,
          },
          companionsOf,
        )
      : outcome;
    if (whole.ok) read.push(whole.value);
    else failed.set(path, whole.problem);
  }
  return { read, failed };
}
