import type { Control } from '@core/project/engine/stages';
import { expose } from 'comlink';
import { assemble, parcelsOf, share, type Parcel, type Piece } from './in-pieces';
import { JOBS, type Jobs } from './jobs';

const received: Piece[] = [];
let answer: Parcel[] = [];

const api = {
  /** Takes a piece of the next job's arguments. */
  receive: (piece: Piece): void => void received.push(piece),

  /** Does a job, and gives the first parcel of its answer. */
  async run(outline: unknown, progress?: Control['progress']): Promise<Parcel> {
    const [name, args] = assemble(outline, received.splice(0)) as [keyof Jobs, unknown[]];
    const job = JOBS[name] as (...args: unknown[]) => unknown;
    const value = await (name === 'match' ? job(...args, progress) : job(...args));
    share(value);
    answer = parcelsOf(value);
    return answer.shift()!;
  },

  nextParcel: (): Parcel => answer.shift()!,
};

/** What a worker offers its page. */
export type WorkerApi = typeof api;

expose(api);
