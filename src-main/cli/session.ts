import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { isWorkbookPath, writeWorkbook, type Sheets } from '@core/formats/tables/write-workbook';
import { delimitedLines, inChunks } from '@core/formats/text/delimited-writer';
import { bytesOfContent, type Content } from '@core/model/bytes';
import { describeProblem, failure, type Outcome, type Problem } from '@core/model/problem';
import type { FileChecksum } from '@core/outputs/results/result';
import { Engine } from '@core/project/engine/engine';
import { directRunner, STAGES } from '@core/project/engine/stages';
import { writeAtomically } from '../disk/atomic-file';
import { readBytes } from '../disk/read-bytes';
import { isOneOf } from '../disk/same-file';
import { flagAdvice } from './flag-advice';

/** The app's own Node, on which the installed command line runs, may lack the web's `crypto`. */
async function checksum(content: Content): Promise<string> {
  const { createHash } = await import('node:crypto');
  return createHash('sha256')
    .update(await bytesOfContent(content))
    .digest('hex');
}

/** Ends a command after its problem has been reported. */
export class Stop extends Error {}

/** Where a command's text goes. */
export interface Streams {
  out(text: string): Promise<void> | void;
  error(text: string): void;
}

/** One run of a command: what it read, what it reported, and so its exit code. */
export class Session {
  exitCode = 0;
  /** Only a report and a saved project need them, and hashing would slow every other command. */
  keepsChecksums = false;
  /** The problems reported so far. */
  readonly reported: Problem[] = [];
  readonly engine = new Engine(directRunner({ ...STAGES, checksum }));
  private readonly inputs = new Map<string, Uint8Array>();
  private readonly outputs: string[] = [];

  constructor(private readonly streams: Streams) {}

  report(problems: Iterable<Problem>): void {
    for (const problem of problems) {
      this.reported.push(problem);
      if (problem.severity === 'error') this.exitCode = 1;
      const fix = flagAdvice(problem) ?? problem.fix;
      this.streams.error(`${problem.severity}: ${describeProblem({ ...problem, fix })}\n`);
    }
  }

  /** The value of an outcome that the command cannot do without. */
  need<T>(outcome: Outcome<T>): T {
    if (outcome.ok) return outcome.value;
    this.report([outcome.problem]);
    throw new Stop();
  }

  readonly read = async (path: string): Promise<Outcome<Uint8Array>> => {
    // Its place is taken now, so that the inputs are listed in the order of asking.
    this.inputs.set(resolve(path), new Uint8Array());
    const read = await readBytes(path);
    if (read.ok) this.inputs.set(resolve(path), read.value);
    else if (read.problem.code === 'not-found') this.inputs.delete(resolve(path));
    return read;
  };

  hasRead(path: string): boolean {
    return this.inputs.has(resolve(path));
  }

  /** The paths of the files that have been read, in the order of asking. */
  pathsRead(): string[] {
    return [...this.inputs.keys()];
  }

  /** The names and checksums of some files that were read. Undefined unless `keepsChecksums` is set. */
  async checksums(paths: readonly string[]): Promise<FileChecksum[] | undefined> {
    if (!this.keepsChecksums) return undefined;
    return Promise.all(
      paths.map(async (path) => ({
        name: basename(path),
        checksum: await this.engine.checksum(this.inputs.get(resolve(path))!),
      })),
    );
  }

  /** Reads and parses a file that the command cannot do without. */
  async needFile<T>(
    path: string,
    parse: (name: string, bytes: Uint8Array) => Promise<Outcome<T>>,
  ): Promise<T> {
    return this.need(await parse(basename(path), this.need(await this.read(path))));
  }

  /** Ends the command if it would replace a file that the user did not name. */
  keep(path: string, force: boolean | undefined): void {
    if (force || !existsSync(path)) return;
    this.need(
      failure({
        code: 'exists',
        file: path,
        what: 'This file already exists.',
        fix: 'Add --force to replace it.',
      }),
    );
  }

  /** Says what was done, on standard error. */
  say(text: string): void {
    this.streams.error(`${text}\n`);
  }

  /** Ends the command if writing to this path would replace an input. */
  async spareInputs(path: string): Promise<void> {
    if (await isOneOf(path, this.inputs.keys())) {
      const what = 'This file is one of the inputs, and inputs are never changed.';
      this.need(
        failure({ code: 'output-is-input', file: path, what, fix: 'Choose another name.' }),
      );
    }
  }

  /** Writes to a file, but never over an input or an earlier output. */
  async save(path: string, pieces: Iterable<string | Uint8Array>): Promise<void> {
    await this.spareInputs(path);
    if (await isOneOf(path, this.outputs)) {
      const what = 'This command has just written something else to this file.';
      this.need(
        failure({ code: 'output-twice', file: path, what, fix: 'Give each output its own name.' }),
      );
    }
    this.need(await writeAtomically(path, pieces));
    this.outputs.push(path);
  }

  /** Prints the first table as CSV; or writes all as a workbook, where the path names one. */
  async printTable(sheets: Sheets, path?: string): Promise<void> {
    if (path !== undefined && isWorkbookPath(path))
      return this.save(path, [this.need(await writeWorkbook(path, sheets))]);
    return this.print(delimitedLines(Object.values(sheets)[0]!), path);
  }

  /** Writes to a file or, without one, to standard output. */
  async print(texts: Iterable<string>, path?: string): Promise<void> {
    if (path !== undefined) return this.save(path, inChunks(texts));
    for (const chunk of inChunks(texts)) await this.streams.out(chunk);
  }
}
