import type { ReferenceSet } from '@core/model/reference-set';
import { readReference } from '@core/reference/read-reference';
import type { Session } from './session';

/** Reads a reference set in any format, or ends the command. */
export async function loadReference(session: Session, path: string): Promise<ReferenceSet> {
  const { set, problems } = await session.needFile(path, (_, bytes) =>
    readReference(path, bytes, session.read),
  );
  session.report(problems);
  return set;
}
