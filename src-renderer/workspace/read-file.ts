import type { ReadFile } from '@core/formats/tables/plain-table';
import { bytesOfContent } from '@core/model/bytes';
import { ok } from '@core/model/problem';
import type { Disk } from './ports';

/** A disk's files as bytes, for the readers that ask for files by their paths. */
export function bytesReader(disk: Disk): ReadFile {
  return async (path) => {
    const read = await disk.read(path);
    return read.ok ? ok(await bytesOfContent(read.value)) : read;
  };
}
