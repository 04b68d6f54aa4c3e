import type { Control, Runner } from '@core/project/engine/stages';
import { proxy, wrap, type Remote } from 'comlink';
import { assemble, inPieces, type InPieces, type Piece } from './in-pieces';
import type { Jobs } from './jobs';
import { pause } from './pause';
import type { WorkerApi } from './worker';

interface Thread {
  readonly worker: Worker;
  readonly remote: Remote<WorkerApi>;
}

/** With only one, each thread would rest while the other copies. */
const PIECES_UNDER_WAY = 4;

let idle: Thread | undefined;

function startThread(): Thread {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { worker, remote: wrap<WorkerApi>(worker) };
}

/** A job's arguments and answer cross in pieces: copying a large one at once would freeze the window. */
async function exchange(
  { remote }: Thread,
  job: InPieces,
  { progress }: Control,
): Promise<unknown> {
  for (const piece of job.pieces) {
    await pause();
    void remote.receive(piece);
  }
  const { outline, pieceCount } = await remote.run(
    job.outline,
    progress && proxy((share: number) => progress(share)),
  );
  const pieces: Promise<Piece>[] = [];
  while (pieces.length < pieceCount) {
    pieces.push(remote.nextPiece());
    await pieces.at(-PIECES_UNDER_WAY);
    await pause();
  }
  return assemble(outline, await Promise.all(pieces));
}

async function attempt(job: InPieces, control: Control): Promise<unknown> {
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
    const answer = await Promise.race([exchange(thread, job, control), stopped]);
    idle ??= thread;
    return answer;
  } finally {
    finished.abort();
    if (idle !== thread) thread.worker.terminate();
  }
}

/** Runs a job in a worker. Cancelling ends the worker, and rejects with the signal's reason. */
export const inWorker: Runner<Jobs> = (name, args, control = {}) => {
  const job = inPieces([name, args]);
  // A job changes nothing, so one whose worker failed is simply given to a new one.
  return attempt(job, control).catch(() => attempt(job, control)) as Promise<never>;
};
