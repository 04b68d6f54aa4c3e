import type { Preview } from '@core/formats/peaks/read-peak-table';
import { companionReader } from '@core/formats/trampr/companions';
import { baseName, furtherFileNames, hashOfPath } from '@core/model/paths';
import { ok, type Outcome, type Problem } from '@core/model/problem';
import type { FileChecksum } from '@core/outputs/results/result';
import { hasChanged, type Revision } from '@core/project/edits/changed-files';
import type { LoadedFile } from '@core/project/engine/samples';
import type { Control, FileToRead } from '@core/project/engine/stages';
import { mappingBeside, optionsThatApply } from '@core/project/new-file';
import type { ProjectFile } from '@core/project/project';
import { companionRefusal } from '@core/samples/read-sample-file';
import { shallow } from 'zustand/shallow';
import type { Dialogs } from '../dialogs';
import { newId } from '../new-id';
import { OpenProject } from '../open-project';
import { bytesReader } from '../read-file';
import { Queue } from '../sequencing';
import { askForColumns } from './ask-for-columns';

/** What some paths gave. */
export interface FilesRead {
  /** The files that were not open. */
  readonly added: LoadedFile[];
  /** The open files that would now give something else, and those that would not. */
  readonly changed: Revision[];
  readonly unchanged: ProjectFile[];
  readonly failed: Map<string, Problem>;
}

/** How many new files are read ahead of the one in hand: enough to keep every worker busy. */
const READ_AHEAD = 24;

/** Tables of one shape get the same columns, so a folder of them needs one answer. */
function shapeOf({ header, rows }: Preview): string {
  return JSON.stringify([header, Math.max(0, ...rows.map(({ length }) => length))]);
}

type Description = Pick<Dialogs['columns']['answer'], 'columns' | 'sheet' | 'join'>;

/** Reads the sample files of one Open, with their templates and info files. */
class SampleFileReader {
  private readonly columnsByShape = new Map<string, Description | undefined>();
  private readonly tablesBeside = new Map<string, Uint8Array>();
  /** Files leave the disk one at a time, since each is held whole while it crosses to the page. */
  private readonly diskQueue = new Queue();
  private readonly companionsOf = companionReader(async (path) => {
    const read = await this.diskQueue.add(() => bytesReader(this.open.ports.disk)(path));
    if (read.ok) this.tablesBeside.set(path, read.value);
    return read;
  });

  constructor(
    private readonly open: OpenProject,
    private readonly control: Control,
    /** Whether there are other files, whose samples a table might describe. */
    private readonly mayJoin: boolean,
  ) {}

  /** Does the part of reading a new file that asks nothing, and so need not wait for its turn. */
  async readAhead(path: string, name: string): Promise<Outcome<FileToRead>> {
    const content = await this.contentOf(path);
    if (!content.ok) return content;
    const { sizeColumn, sizing } = this.open.project;
    const file = { name, content: content.value, sizeColumn, sizing };
    // The engine keeps the answer for `readAsking`.
    await this.open.engine.read(file, this.control);
    return ok(file);
  }

  /** Reads a file that is open, to see what has changed. Gives undefined where nothing can have. */
  async readAgain(
    path: string,
    before: ProjectFile,
    othersWaiting: boolean,
  ): Promise<Outcome<Revision | undefined>> {
    const { engine, project } = this.open;
    const content = await this.contentOf(path);
    if (!content.ok) return content;
    const sameContent =
      (await engine.checksum(content.value, this.control)) ===
      (await engine.checksum(before.content, this.control));
    const readBefore = await engine.read(before, this.control);
    const tableBefore = readBefore.ok ? readBefore.value : undefined;
    if (sameContent && !tableBefore) return ok(undefined);
    let file: FileToRead = before;
    if (!sameContent) {
      const { name, columns, sheet, sizing = project.sizing } = before;
      file = { name, content: content.value, sizeColumn: project.sizeColumn, sizing };
      if (sheet !== undefined) {
        const inSheet = await engine.read({ ...file, sheet }, this.control);
        if (inSheet.ok || inSheet.problem.code !== 'no-such-sheet') file = { ...file, sheet };
      }
      const asBefore = columns && (await engine.read({ ...file, columns }, this.control));
      if (asBefore?.ok && shallow(asBefore.value.sheet.header, tableBefore?.sheet.header))
        file = { ...file, columns };
    }
    const now = await this.readAsking(path, file, othersWaiting);
    return now.ok ? ok({ before, tableBefore, now: now.value, sameContent }) : now;
  }

  /** Reads a file with its template and info, and asks for its columns where it must. */
  async readAsking(
    path: string,
    file: FileToRead,
    othersWaiting: boolean,
  ): Promise<Outcome<LoadedFile>> {
    const { engine } = this.open;
    const first = await engine.read(file, this.control);
    const said =
      !first.ok && first.preview
        ? await this.askOnce(first.preview, {
            file,
            problem: first.problem,
            othersWaiting,
            mayJoin: this.mayJoin,
          })
        : undefined;
    if (said?.join) return companionRefusal(file.name);
    const chosen = { ...file, ...said };
    const read = said ? await engine.read(chosen, this.control) : first;
    if (!read.ok) return read;
    const table = read.value;
    const beside = await this.companionsOf(path, table);
    if (!beside.ok) return beside;
    const readWith: FileChecksum[] = [];
    for (const other of beside.value.paths)
      readWith.push({
        name: baseName(other),
        checksum: await engine.checksum(this.tablesBeside.get(other)!, this.control),
      });
    return ok({
      id: newId(),
      origin: hashOfPath(path),
      name: file.name,
      content: file.content,
      readWith,
      ...optionsThatApply(table, chosen),
      mapping: mappingBeside(path, table, beside.value.template),
      info: beside.value.info,
      table,
      peaks: table.peaks,
    });
  }

  private contentOf(path: string): Promise<Outcome<Blob>> {
    const { signal } = this.control;
    return this.diskQueue.add(() => {
      signal?.throwIfAborted();
      return this.open.ports.disk.read(path, signal);
    });
  }

  private async askOnce(
    preview: Preview,
    question: Dialogs['columns']['props'],
  ): Promise<Description | undefined> {
    const shape = shapeOf(preview);
    if (this.columnsByShape.has(shape)) return this.columnsByShape.get(shape);
    const answer = await askForColumns(this.open, question);
    const said = answer?.join
      ? { join: true }
      : answer && { columns: answer.columns, sheet: answer.sheet };
    if (answer?.forOthers ?? true) this.columnsByShape.set(shape, said);
    return said;
  }
}

/** Reads some distinct sample files, asking for columns where it must. The project's files are not changed. */
export async function readSampleFiles(
  open: OpenProject,
  paths: readonly string[],
  control: Required<Control>,
): Promise<FilesRead> {
  const { files } = open.project;
  const reader = new SampleFileReader(open, control, files.length + paths.length > 1);
  const byOrigin = new Map(files.map((file) => [file.origin, file]));
  const newPaths = paths.filter((path) => !byOrigin.has(hashOfPath(path)));
  const names = furtherFileNames(
    newPaths,
    files.map(({ name }) => name),
  );
  const ahead = new Map<string, Promise<Outcome<FileToRead>>>();
  const readNextAhead = (): void => {
    const [path, name] = [newPaths[ahead.size], names[ahead.size]];
    if (path === undefined) return;
    const reading = reader.readAhead(path, name!);
    // A failure is met when the file's turn comes, which after Cancel it never does.
    reading.catch(() => undefined);
    ahead.set(path, reading);
  };
  for (let started = 0; started < READ_AHEAD; started++) readNextAhead();
  const read: FilesRead = { added: [], changed: [], unchanged: [], failed: new Map() };
  for (const [at, path] of paths.entries()) {
    control.signal.throwIfAborted();
    control.progress(at / paths.length);
    const othersWaiting = at < paths.length - 1;
    if (ahead.has(path)) {
      const toRead = await ahead.get(path)!;
      readNextAhead();
      const file = toRead.ok ? await reader.readAsking(path, toRead.value, othersWaiting) : toRead;
      if (file.ok) read.added.push(file.value);
      else read.failed.set(path, file.problem);
      continue;
    }
    const before = byOrigin.get(hashOfPath(path))!;
    const revision = await reader.readAgain(path, before, othersWaiting);
    if (!revision.ok) read.failed.set(path, revision.problem);
    else if (revision.value && hasChanged(revision.value)) read.changed.push(revision.value);
    else read.unchanged.push(before);
  }
  control.signal.throwIfAborted();
  return read;
}
