import { shallow } from 'zustand/shallow';

/** Does pieces of work one after another. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  add<T>(work: () => Promise<T>): Promise<T> {
    const done = this.last.then(work);
    this.last = done.catch(() => undefined);
    return done;
  }

  /** Resolves once the work that is in it now is done. */
  emptied(): Promise<unknown> {
    return this.last;
  }
}

/** Keeps something worked out from its inputs. New inputs end the work on the old ones. */
export class Follower {
  private current:
    { inputs: readonly unknown[]; controller: AbortController; done: Promise<unknown> } | undefined;

  follow(inputs: readonly unknown[], work: (signal: AbortSignal) => Promise<unknown>): void {
    if (shallow(inputs, this.current?.inputs)) return;
    this.stop();
    const controller = new AbortController();
    this.current = { inputs, controller, done: work(controller.signal) };
  }

  /** Resolves once the work on the latest inputs is done. */
  async caughtUp(): Promise<void> {
    for (let awaited; awaited !== this.current;) await (awaited = this.current)?.done;
  }

  stop(): void {
    this.current?.controller.abort();
  }
}
