import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { signatureOf } from '../../formats/text/signatures';
import { unpackedSizes } from '../../formats/zip-sizes';
import { LIMITS } from '../../model/limits';
import { failure, ok, type Outcome } from '../../model/problem';
import type { Project } from '../project';
import { damagedProject, MANIFEST } from './parts';
import { projectFromParts, readParts, type ReadParts } from './project-from-parts';
import { projectToParts } from './project-to-parts';

const CHECKSUMS = 'checksums.json';
const MOST_BYTES = 4 * LIMITS.fileBytes;

/** The zip reader checks no sums, and a changed digit must not pass as a size. */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]!) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

/** A project's parts as its one file, a zip archive. */
export async function packProject(
  file: string,
  parts: ReadonlyMap<string, Blob>,
): Promise<Outcome<Uint8Array>> {
  const tooLarge = failure({
    code: 'file-too-large',
    file,
    what: 'The project would be too large to open again.',
    fix: 'Close some sample files or result windows, and save the study in parts.',
  });
  if ([...parts.values()].reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) return tooLarge;
  const entries: Record<string, Uint8Array> = {};
  for (const [name, blob] of parts) entries[name] = new Uint8Array(await blob.arrayBuffer());
  const sums = Object.entries(entries).map(([name, bytes]) => [name, adler32(bytes)]);
  const bytes = zipSync(
    { ...entries, [CHECKSUMS]: strToU8(JSON.stringify(Object.fromEntries(sums))) },
    { level: 3 },
  );
  return bytes.length > LIMITS.fileBytes ? tooLarge : ok(bytes);
}

/** The parts of a project's file, each checked and read. */
export function unpackProject(file: string, bytes: Uint8Array): Outcome<ReadParts> {
  const notOurs = failure({
    code: 'not-a-project',
    file,
    what: 'This is not a Fragmatic project.',
    fix: 'Choose a .fragmatic file, saved with File ▸ Save Project.',
  });
  if (signatureOf(bytes) !== 'zip') return notOurs;
  const parts = new Map<string, Uint8Array>();
  try {
    const sizes = unpackedSizes(bytes);
    if (!sizes.has(MANIFEST)) return notOurs;
    if (
      [...sizes.values()].reduce(
        (sum, size) => sum + (size > LIMITS.fileBytes ? Infinity : size),
        0,
      ) > MOST_BYTES
    )
      return damagedProject(file, 'it unpacks to more than Fragmatic ever saves');
    const entries = unzipSync(bytes);
    for (const [name, sum] of Object.entries(
      JSON.parse(strFromU8(entries[CHECKSUMS]!)) as object,
    )) {
      if (adler32(entries[name]!) !== sum)
        return damagedProject(file, `${name} has changed since it was saved`);
      parts.set(name, entries[name]!);
    }
  } catch {
    return damagedProject(file, 'it is cut off or cannot be unpacked');
  }
  return ok(readParts(parts));
}

/** Reads a project's file. */
export function readProject(file: string, bytes: Uint8Array): Outcome<Project> {
  const parts = unpackProject(file, bytes);
  return parts.ok ? projectFromParts(file, parts.value) : parts;
}

/** A project as the bytes of its file. */
export function writeProject(file: string, project: Project): Promise<Outcome<Uint8Array>> {
  return packProject(
    file,
    new Map([...projectToParts(project)].map(([name, make]) => [name, make()])),
  );
}
