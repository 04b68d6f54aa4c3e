import { baseName } from '../../model/paths';
import { textAt, type PeakTable } from '../../model/peak-table';
import { ok, type Outcome, type Problem } from '../../model/problem';
import { infoForKeys, type InfoTable } from '../../model/sample-info';
import type { Template } from '../../model/template';
import type { ReadFile } from '../tables/plain-table';
import { companionPaths, pairPaths } from './file-names';
import { readInfo } from './info-file';
import { orphanKeys, unfitKeys, type KeyedRow } from './keys';
import { readTemplate } from './template-file';

/** What was found beside a sample file. */
export interface Companions {
  readonly template?: Template;
  readonly info?: InfoTable;
  /** The files that these were read from. */
  readonly paths: readonly string[];
}

/** Reads a file that need not be there. */
export async function readIfThere<T>(
  path: string,
  read: ReadFile,
  parse: (file: string, bytes: Uint8Array) => Promise<Outcome<T>>,
): Promise<Outcome<T | undefined>> {
  const bytes = await read(path);
  if (bytes.ok) return parse(baseName(path), bytes.value);
  return bytes.problem.code === 'not-found' ? ok(undefined) : bytes;
}

async function readPairInfo(
  path: string,
  { name, peaks }: PeakTable,
  read: ReadFile,
): Promise<Outcome<Companions>> {
  const info = await readIfThere(pairPaths(path).info, read, (file, bytes) =>
    readInfo(file, bytes, ['sample.pk']),
  );
  if (!info.ok) return info;
  const known = info.value;
  const problemOf = (keys: readonly KeyedRow[]): Problem | undefined =>
    unfitKeys(name, 'sample.fk', keys) ??
    (known &&
      (unfitKeys(known.file!, 'sample.pk', known.rows as readonly KeyedRow[]) ??
        orphanKeys(name, known.file!, keys, known.rows)));
  // Each key is checked once; only a fault is worth the search for its lines.
  const distinct = peaks.sample.texts
    .slice(peaks.sample.codes.includes(0) ? 0 : 1)
    .map((key) => ({ key, line: 1 }));
  const problem =
    problemOf(distinct) &&
    problemOf(Array.from(peaks.line, (line, peak) => ({ key: textAt(peaks.sample, peak), line })));
  return problem
    ? { ok: false, problem }
    : ok({ info: known, paths: known ? [pairPaths(path).info] : [] });
}

async function readCompanions(
  path: string,
  table: PeakTable,
  read: ReadFile,
  wanted: Record<'template' | 'info', boolean>,
): Promise<Outcome<Companions>> {
  if (table.peaks.keyed) return readPairInfo(path, table, read);
  const paths = companionPaths(path);
  const template = wanted.template
    ? await readIfThere(paths.template, read, readTemplate)
    : ok(undefined);
  if (!template.ok) return template;
  const info = wanted.info ? await readIfThere(paths.info, read, readInfo) : ok(undefined);
  if (!info.ok) return info;
  const both =
    table.info &&
    info.value &&
    infoForKeys(
      table.info.rows.map(({ key }) => key),
      [table.info, info.value],
    );
  return ok({
    template: template.value,
    info: both ?? info.value ?? table.info,
    paths: [...(template.value ? [paths.template] : []), ...(info.value ? [paths.info] : [])],
  });
}

/** Makes the reader of a file's template and info, or of a pair's info. Those that files share are read once. */
export function companionReader(
  read: ReadFile,
  wanted = { template: true, info: true },
): (path: string, table: PeakTable) => Promise<Outcome<Companions>> {
  const known = new Map<string, Promise<Outcome<Companions>>>();
  return (path, table) => {
    const key = table.run ? companionPaths(path).template : path;
    return known.get(key) ?? known.set(key, readCompanions(path, table, read, wanted)).get(key)!;
  };
}
