import { basename } from 'node:path';
import { problemsToKeep, type ProjectReference } from '@core/project/project';
import { readReference } from '@core/reference/read-reference';
import { Session } from './session';

/** Reads a reference set in any format, or ends the command. It must be the first file that is read for a project. */
export async function loadReference(session: Session, path: string): Promise<ProjectReference> {
  const { set, problems } = await session.needFile(path, (_, bytes) =>
    readReference(path, bytes, session.read),
  );
  session.report(problems);
  return {
    id: 'set',
    name: basename(path),
    set,
    typed: [],
    readFrom: await session.checksums(session.pathsRead()),
    problems: problemsToKeep(problems),
  };
}
