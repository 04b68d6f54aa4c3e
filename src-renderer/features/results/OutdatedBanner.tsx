import { listed } from '@core/model/phrases';
import { changesSince } from '@core/project/engine/results';
import { TriangleAlert } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { useProject } from '../../ui/use-workspace';
import type { ShownResult } from '../../workspace/state';

/** Says so when a result's samples, set or settings have changed since it was made. */
export function OutdatedBanner({
  shown: { spec, result },
}: {
  readonly shown: ShownResult;
}): ReactElement | null {
  const project = useProject((whole) => whole);
  const changed = useMemo(
    () => changesSince(spec, result.comparison, project),
    [spec, result, project],
  );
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
