import type { ReferenceSet } from '@core/model/reference-set';
import type { Groups } from '@core/reference/grouping/groups';
import { useCallback } from 'react';
import { app } from '../shell/app';
import { useJob } from './use-job';

/** A set's groups while they are wanted, once they have been worked out. */
export function useGroups(set: ReferenceSet, wanted: boolean): Groups | undefined {
  const { units, grouping } = set;
  const { value, stale } = useJob(
    useCallback(
      async (signal: AbortSignal) =>
        wanted ? app.groupsOf({ ...set, units, grouping }, { signal }) : undefined,
      // eslint-disable-next-line react-hooks/exhaustive-deps -- the bounds do not change the groups
      [units, grouping, wanted],
    ),
  );
  return stale ? undefined : value;
}
