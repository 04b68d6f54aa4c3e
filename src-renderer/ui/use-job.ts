import { useEffect, useState } from 'react';
import { app } from '../shell/app';

/** The latest result of some background work, which is started again whenever `job` changes. */
export function useJob<T>(job: (signal: AbortSignal) => Promise<T>): { value?: T; stale: boolean } {
  const [done, setDone] = useState<{ value: T; job: unknown }>();
  useEffect(() => {
    const controller = new AbortController();
    const start = (): void =>
      void job(controller.signal).then(
        (value) => controller.signal.aborted || setDone({ value, job }),
        (error: unknown) => controller.signal.aborted || app.startup.reportBug(error),
      );
    // A run of keystrokes starts one job.
    const timer = setTimeout(start, 120);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [job]);
  return { value: done?.value, stale: done?.job !== job };
}
