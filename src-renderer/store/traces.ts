import { isCorrected, type Sizing } from '@core/model/sizing';
import { inWorker } from '../worker/in-worker';
import * as changes from './changes';
import * as files from './files';
import type { OpenFile } from './files';
import { ask } from './questions';
import * as rereading from './rereading';
import * as settings from './settings';
import * as tasks from './tasks';

type Sized = Pick<OpenFile, 'sizing' | 'table' | 'byHand'>;

function openTraces(): OpenFile[] {
  return files.store.getState().files.filter(({ table }) => table.run);
}

/** Sizes some open traces again, as one change that can be undone. */
export async function resize(
  label: string,
  sizingOf: (file: OpenFile) => Sizing | undefined,
): Promise<void> {
  await rereading.inTurn(async () => {
    const [before, after] = [new Map<string, Sized>(), new Map<string, Sized>()];
    const traces = openTraces();
    const done = await tasks.run('Sizing', async ({ signal, progress }) => {
      for (const [at, file] of traces.entries()) {
        const { id, name, content, table, byHand } = file;
        const sizing = sizingOf(file);
        const read =
          sizing && (await inWorker('readProjectFile', [{ name, content, sizing }], { signal }));
        if (!read?.ok) continue;
        before.set(id, { sizing: file.sizing, table, byHand });
        after.set(id, {
          sizing,
          table: read.value,
          byHand: byHand === true || isCorrected(sizing),
        });
        progress(at / traces.length);
      }
      return true;
    });
    if (done)
      changes.perform({
        label,
        undo: () => files.update(({ id }) => before.get(id)),
        redo: () => files.update(({ id }) => after.get(id)),
      });
  });
}

/** Corrects one run. */
export function edit(id: string, label: string, change: (sizing: Sizing) => Sizing): void {
  void resize(label, (file) => (file.id === id ? change(file.sizing ?? {}) : undefined));
}

/** Asks how traces are to be sized, and sizes this one or all of them that way. */
export async function chooseSizing({ id, sizing = {}, table }: OpenFile): Promise<void> {
  const others = openTraces().length - 1;
  const answer = await ask('sizing', { sizing, dyes: table.run!.dyes, others }, 'main');
  if (!answer) return;
  if (answer.forAll) settings.change({ sizing: answer.settings });
  await resize('Changing the sizing', (file) => {
    const { added, removed, ladder, standard, ladderDye } = file.sizing ?? {};
    const sameLadder =
      String(standard) === String(answer.settings.standard) &&
      ladderDye === answer.settings.ladderDye;
    return answer.forAll || file.id === id
      ? { ...answer.settings, added, removed, ladder: sameLadder ? ladder : undefined }
      : undefined;
  });
}

/** Shows the sizing quality of the open traces, well by well. */
export async function showPlate(): Promise<void> {
  const id = await ask('plate', { files: openTraces() }, 'main');
  if (id) files.activate(id);
}
