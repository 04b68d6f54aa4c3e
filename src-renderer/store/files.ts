import { distinctFileNames, idOfPath } from '@core/model/paths';
import type { PeakTable } from '@core/model/peak-table';
import type { Problem } from '@core/model/problem';
import type { ProjectFile } from '@core/project/project';
import { createStore } from 'zustand';

/** An open sample file. */
export interface OpenFile extends ProjectFile {
  /** In a project's file, which is not on the disk, this is just its name. */
  readonly path: string;
  readonly table: PeakTable;
  /** Whether the user has entered something for it that no file holds. */
  readonly byHand?: boolean;
  /** Why it gives no peaks under the present settings. `table` is then as it was last read. */
  readonly failure?: Problem;
}

/** A file that has been read, but has no tab yet. */
export type NewFile = Omit<OpenFile, 'id' | 'name'>;

/** The open files, the one in view, and the sample picked in it; or the list of all samples. */
export const store = createStore(() => ({
  files: [] as readonly OpenFile[],
  activeId: undefined as string | undefined,
  sampleId: undefined as string | undefined,
  listing: false,
  /** The ids of the samples that are selected in the list. */
  selection: [] as readonly string[],
}));

function named(files: readonly OpenFile[]): OpenFile[] {
  const names = distinctFileNames(files.map(({ path }) => path));
  return files.map((file, at) => (file.name === names[at] ? file : { ...file, name: names[at]! }));
}

/** Shows a file's tab, and optionally one of its samples. */
export function activate(activeId: string, sampleId?: string): void {
  store.setState({ activeId, sampleId, listing: false });
}

/** Shows the list of all samples in place of a file, or the file again. */
export function toggleList(): void {
  store.setState(({ listing }) => ({ listing: !listing, selection: [] }));
}

/** Notes which samples are selected in the list. */
export function select(selection: readonly string[]): void {
  store.setState({ selection });
}

/** Adds files and shows the first. One that is already open is replaced, and keeps its tab. */
export function add(added: readonly NewFile[]): OpenFile[] {
  const byId = new Map(store.getState().files.map((file) => [file.id, file]));
  const ids = added.map(({ path }) => idOfPath(path));
  added.forEach((file, at) => byId.set(ids[at]!, { ...file, id: ids[at]!, name: '' }));
  const files = named([...byId.values()]);
  if (ids[0]) store.setState({ files, activeId: ids[0], sampleId: undefined, listing: false });
  const fresh = new Set(ids);
  return files.filter(({ id }) => fresh.has(id));
}

/** Changes some of the open files. */
export function update(changesOf: (file: OpenFile) => Partial<OpenFile> | undefined): void {
  const files = store.getState().files.map((file) => {
    const changes = changesOf(file);
    return changes ? { ...file, ...changes } : file;
  });
  store.setState({ files });
}

/** Closes a file, by default the one in view. */
export function close(id = store.getState().activeId): void {
  const { files, activeId } = store.getState();
  const at = files.findIndex((file) => file.id === id);
  if (at < 0) return;
  const rest = named(files.toSpliced(at, 1));
  store.setState({
    files: rest,
    activeId: id === activeId ? (rest[at] ?? rest.at(-1))?.id : activeId,
  });
}

/** Closes every file. */
export function closeAll(): void {
  store.setState({ files: [], activeId: undefined, sampleId: undefined, listing: false });
}
