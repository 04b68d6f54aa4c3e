import type { Control, Runner } from '@core/project/engine/stages';
import { proxy, wrap, type Remote } from 'comlink';
import { assemble, parcelsOf, type Parcel, type Piece } from './in-pieces';
import type { Jobs } from './jobs';
import { pause } from './pause';
import type { WorkerApi } from './worker';

interface Thread {
  readonly worker: Worker;
  readonly remote: Remote<WorkerApi>;
}

let idle: Thread | undefined;

function startThread(): Thread {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { worker, remote: wrap<WorkerApi>(worker) };
}

/** A job's arguments and answer cross in parcels: copying a large one at once would freeze the window. */
async function exchange(
  { remote }: Thread,
  parcels: readonly Parcel[],
  { progress }: Control,
): Promise<unknown> {
  let parcel: Parcel | undefined;
  for (const outgoing of parcels) {
    await pause();
    if ('piece' in outgoing) void remote.receive(outgoing.piece);
    else
      parcel = await remote.run(
        outgoing.outline,
        progress && proxy((share: number) => progress(share)),
      );
  }
  const pieces: Piece[] = [];
  for (; 'piece' in parcel!; parcel = await remote.nextParcel()) {
    pieces.push(parcel.piece);
    await pause();
  }
  return assemble(parcel!.outline, pieces);
}

async function attempt(parcels: readonly Parcel[], control: Control): Promise<unknown> {
  const { signal } = control;
  signal?.throwIfAborted();
  const thread = idle ?? startThread();
  idle = undefined;
  const finished = new AbortController();
  const stopped = new Promise<never>((_, reject) => {
    const whileRunning = { signal: finished.signal };
    signal?.addEventListener('abort', () => reject(signal.reason as Error), whileRunning);
    thread.worker.addEventListener(
      'error',
      (event) => {
        event.preventDefault();
        reject(new Error(`The background task stopped: ${event.message}`));
      },
      whileRunning,
    );
  });
  try {
    const answer = await Promise.race([exchange(thread, parcels, control), stopped]);
    idle ??= thread;
    return answer;
  } finally {
    finished.abort();
    if (idle !== thread) thread.worker.terminate();
  }
}

/** Runs a job in a worker. Cancelling ends the worker, and rejects with the signal's reason. */
export const inWorker: Runner<Jobs> = (name, args, control = {}) => {
  const parcels = parcelsOf([name, args]);
  // A job changes nothing, so one whose worker failed is simply given to a new one.
  return attempt(parcels, control).catch(() => attempt(parcels, control)) as Promise<never>;
};
