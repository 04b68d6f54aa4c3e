import { joinTable, likelyJoinKey, readFurtherTable } from '@core/formats/trampr/info-file';
import { failure } from '@core/model/problem';
import type { InfoTable } from '@core/model/sample-info';
import type { ProjectFile } from '@core/project/project';
import type { Session } from './session';

/** The files with further tables joined to their info, each by the key that the two share. */
export async function joinFurtherTables(
  session: Session,
  files: ProjectFile[],
  paths: readonly string[],
): Promise<ProjectFile[]> {
  for (const path of paths) {
    const table = await session.needFile(path, readFurtherTable);
    const joined = new Map<InfoTable | undefined, InfoTable>();
    for (const info of new Set(files.map((file) => file.info))) {
      const key = info && likelyJoinKey(info, table);
      const what = info
        ? 'It shares no column with the samples’ info.'
        : 'There is no info table to join it to.';
      const fix = 'The info table needs a column of the same name, or x.fk for its x.pk.';
      const result = session.need(
        key
          ? joinTable(info, table, key)
          : failure({ code: 'no-join-key', file: table.file, line: table.headerLine, what, fix }),
      );
      session.report(result.problems);
      joined.set(info, result.info);
    }
    files = files.map((file) => ({ ...file, info: joined.get(file.info) }));
  }
  return files;
}
