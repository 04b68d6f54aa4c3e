import { assemble, parcelsOf, type Parcel, type Piece } from './in-pieces';
import type { Jobs, WorkerMessage } from './jobs';
import { pause } from './pause';

/** How a job is followed and cancelled. */
export interface JobControl {
  readonly signal?: AbortSignal;
  readonly progress?: (share: number) => void;
}

let idle: Worker | undefined;

function attempt(parcels: readonly Parcel[], { signal, progress }: JobControl): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = idle ?? new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    idle = undefined;
    const pieces: Piece[] = [];
    let failed = false;
    const fail = (reason: Error): void => {
      failed = true;
      signal?.removeEventListener('abort', cancel);
      worker.terminate();
      if (idle === worker) idle = undefined;
      reject(reason);
    };
    const cancel = (): void => fail(signal!.reason as Error);
    signal?.addEventListener('abort', cancel);
    worker.onerror = (event) => {
      event.preventDefault();
      fail(new Error(`The background task stopped: ${event.message}`));
    };
    const receive = ({ data }: MessageEvent<WorkerMessage>): void => {
      if (failed) return;
      if ('progress' in data) return progress?.(data.progress);
      if ('piece' in data) return void pieces.push(data.piece);
      if ('bug' in data) return fail(new Error(data.bug));
      signal?.removeEventListener('abort', cancel);
      if (idle) worker.terminate();
      else idle = worker;
      resolve(assemble(data.outline, pieces.splice(0)));
    };
    // A message is unpacked when its data is first read, so a burst of them can take turns.
    let received = Promise.resolve();
    worker.onmessage = (event: MessageEvent<WorkerMessage>) => {
      received = received
        .then(pause)
        .then(() => receive(event))
        .catch(fail);
    };
    const send = async (): Promise<void> => {
      for (const parcel of parcels) {
        await pause();
        if (!failed) worker.postMessage(parcel);
      }
    };
    send().catch(fail);
  });
}

/** Runs a job in a worker. Cancelling ends the worker, and rejects with the signal's reason. */
export function inWorker<Name extends keyof Jobs>(
  name: Name,
  args: Parameters<Jobs[Name]>,
  control: JobControl = {},
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const parcels = parcelsOf([name, args]);
  // A job changes nothing, so one whose worker failed is simply given to a new one.
  return attempt(parcels, control).catch(() => attempt(parcels, control)) as Promise<
    Awaited<ReturnType<Jobs[Name]>>
  >;
}
