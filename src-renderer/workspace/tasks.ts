import type { Control } from '@core/project/engine/stages';
import type { StoreApi } from 'zustand';
import type { WorkspaceState } from './state';

const ANNOUNCEMENT_MS = 8000;

/** How a task behaves. */
export interface TaskOptions {
  /** Ends it from outside. */
  readonly signal?: AbortSignal;
  /** For work that keeps the windows current: it has no Cancel button, and shows only once it reports progress. */
  readonly inBackground?: boolean;
}

/** The status bar's running tasks and announcements. */
export class Tasks {
  private lastId = 0;
  private fading: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly store: StoreApi<WorkspaceState>) {}

  /** Says for a while that something was done. */
  announce(announcement: string): void {
    clearTimeout(this.fading);
    this.store.setState({ announcement });
    this.fading = setTimeout(() => this.store.setState({ announcement: '' }), ANNOUNCEMENT_MS);
  }

  /** Runs work with a progress bar and a Cancel button. Gives undefined where it was cancelled. */
  async run<T>(
    label: string,
    work: (control: Required<Control>) => Promise<T>,
    { signal, inBackground }: TaskOptions = {},
  ): Promise<T | undefined> {
    const id = ++this.lastId;
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const cancel = (): void => {
      abort();
      this.announce('Cancelled');
    };
    let [shown, running] = [-1, true];
    const show = (progress?: number): void => {
      const task = { id, label, progress, cancel: inBackground ? undefined : cancel };
      this.store.setState(({ tasks }) => ({
        tasks: [...tasks.filter((other) => other.id !== id), task].sort((a, b) => a.id - b.id),
      }));
    };
    const progress = (share: number): void => {
      if (running && Math.abs(share - shown) >= 0.01) show((shown = share));
    };
    signal?.addEventListener('abort', abort);
    if (!inBackground) show();
    try {
      return await work({ signal: controller.signal, progress });
    } catch (error) {
      if (!controller.signal.aborted) throw error;
      return undefined;
    } finally {
      running = false;
      signal?.removeEventListener('abort', abort);
      if (!inBackground || shown >= 0)
        this.store.setState(({ tasks }) => ({ tasks: tasks.filter((task) => task.id !== id) }));
    }
  }
}
