import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { sizeRefusal } from '@core/formats/text/decode';
import { LIMITS } from '@core/model/limits';
import { ok, type Outcome } from '@core/model/problem';
import { diskFailure } from './disk-problem';

/** A file's bytes. One that is over the limit is refused without being read. */
export async function readBytes(path: string, name = path): Promise<Outcome<Uint8Array>> {
  try {
    const stats = await stat(path);
    const problem = sizeRefusal(name, stats.size);
    if (problem) return { ok: false, problem };
    if (stats.isFile()) return ok(await readFile(path));
    // A pipe does not know its size, so it is read to just past the limit.
    const { buffer } = await import('node:stream/consumers');
    return ok(await buffer(createReadStream(path, { end: LIMITS.fileBytes })));
  } catch (error) {
    return diskFailure(name, 'read', error);
  }
}
