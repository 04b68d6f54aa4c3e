import { listed } from '@core/model/phrases';
import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { app } from '../../store/app';
import type { Result } from '../../store/results';

/** Says so when a result's samples, set or settings have changed since it was made. */
export function OutdatedBanner({ result }: { readonly result: Result }): ReactElement | null {
  const files = useStore(app.files.store, ({ files }) => files);
  const set = useStore(app.reference.store, ({ active }) => active?.history.present.set);
  const { settings } = useStore(app.settings.store);
  const options = useStore(app.studyOptions.store);
  const changed = app.results.changedSince(result, { files, options, set, settings });
  if (changed.length === 0) return null;
  return (
    <div className="banner caution" role="status">
      <TriangleAlert className="warning" aria-hidden />
      <p>
        <strong>Outdated:</strong> {listed(changed)} changed after this comparison. It still shows
        the results as they were; compare again for new ones.
      </p>
    </div>
  );
}
