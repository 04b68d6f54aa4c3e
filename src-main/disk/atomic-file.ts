import { access, constants, open, realpath, rm, stat, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { ok, type Outcome } from '@core/model/problem';
import stubbornFs from 'stubborn-fs';
import { diskFailure } from './disk-problem';

// On Windows a virus scanner or an indexer may hold a file for a moment, which fails a rename.
const RENAME_RETRY_MS = process.platform === 'win32' ? 2000 : 0;

/**
 * A file that is written in pieces beside its place, and takes that place only when whole.
 * The package `atomically` would replace devices and read-only files, and create missing folders.
 */
export class AtomicFile {
  private constructor(
    private readonly handle: FileHandle,
    private readonly target: string,
    private readonly temporary: string | undefined,
  ) {}

  static async create(path: string): Promise<AtomicFile> {
    const existing = await stat(path).catch(() => undefined);
    // A device or a pipe cannot be replaced.
    if (existing && !existing.isFile())
      return new AtomicFile(await open(path, 'w'), path, undefined);
    // Renaming would replace a file that its owner made read-only.
    if (existing) await access(path, constants.W_OK);
    const target = existing ? await realpath(path) : path;
    const temporary = join(
      dirname(target),
      `.fragmatic-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
    );
    const handle = await open(temporary, 'wx');
    if (existing) await handle.chmod(existing.mode).catch(() => undefined);
    return new AtomicFile(handle, target, temporary);
  }

  async write(piece: string | Uint8Array): Promise<void> {
    await this.handle.writeFile(piece);
  }

  async commit(): Promise<void> {
    if (this.temporary) await this.handle.sync();
    await this.handle.close();
    if (this.temporary)
      await stubbornFs.retry.rename({ timeout: RENAME_RETRY_MS })(this.temporary, this.target);
  }

  async discard(): Promise<void> {
    await this.handle.close().catch(() => undefined);
    if (this.temporary) await rm(this.temporary, { force: true });
  }
}

/** Writes a whole file atomically. */
export async function writeAtomically(
  path: string,
  pieces: Iterable<string | Uint8Array>,
): Promise<Outcome<null>> {
  let file: AtomicFile | undefined;
  try {
    file = await AtomicFile.create(path);
    for (const piece of pieces) await file.write(piece);
    await file.commit();
    return ok(null);
  } catch (error) {
    await file?.discard();
    return diskFailure(path, 'written', error);
  }
}
