import type { PeakTable } from '../../model/peak-table';
import { count } from '../../model/phrases';
import { infoForKeys, keyOf, type InfoTable } from '../../model/sample-info';
import { isCorrected, NO_CORRECTIONS } from '../../model/sizing';
import { bareRunName, templateLookup, type Template } from '../../model/template';
import type { Mapping } from '../../samples/mapping/mapping';
import { runsOf } from '../../samples/mapping/runs';
import type { LoadedFile } from '../engine/samples';
import type { Project, ProjectFile } from '../project';

/** A file that is open, beside what its path gives now. */
export interface Revision {
  readonly before: ProjectFile;
  /** Absent where the open file cannot be read as things stand. */
  readonly tableBefore?: PeakTable;
  /** As if it were opened for the first time, except that a trace is sized as the open one is. */
  readonly now: LoadedFile;
  readonly sameContent: boolean;
}

/** The file that takes the place of a changed one, and what of the user's work it could not keep. */
export interface Replacement {
  readonly before: ProjectFile;
  readonly after: ProjectFile;
  readonly dropped: readonly string[];
}

function filledRuns({ rows }: Template): string {
  const filled = rows.filter(({ enzyme, sample }) => enzyme || sample);
  return JSON.stringify(filled.map(({ run, enzyme, sample }) => [run, enzyme, sample]).sort());
}

function filledCells({ columns, rows }: InfoTable): string[] {
  return rows.flatMap(({ key, cells }) =>
    cells.flatMap((cell, at) => (cell ? [JSON.stringify([keyOf(key), columns[at], cell])] : [])),
  );
}

/** Whether a table beside the file is another than the one that was read when it was opened. */
function isNewTable({ before, now }: Revision, name: string | undefined): boolean {
  const table = now.readWith?.find((other) => other.name === name);
  return (
    table !== undefined && !before.readWith?.some(({ checksum }) => checksum === table.checksum)
  );
}

/** The template beside the file, where it has changed and says something else than the open file's. */
function newTemplate(revision: Revision): Template | undefined {
  const [was, is] = [revision.before.mapping, revision.now.mapping];
  if (is.by !== 'template' || !isNewTable(revision, is.template.file)) return undefined;
  if (was.by !== 'template') return is.template;
  const runs = new Set(runsOf(revision.now).map(bareRunName));
  const ofThisFile = ({ rows }: Template): string =>
    filledRuns({ rows: rows.filter(({ run }) => runs.has(bareRunName(run))) });
  return ofThisFile(was.template) === ofThisFile(is.template) ? undefined : is.template;
}

/** The info that comes with the file, where it has changed and holds a cell that the open file's lacks. */
function newInfo(revision: Revision): InfoTable | undefined {
  const { before, now, sameContent } = revision;
  const hasChanged =
    (!sameContent && now.table.info) ||
    now.readWith?.some(
      ({ name }) =>
        name !== (now.mapping.by === 'template' && now.mapping.template.file) &&
        isNewTable(revision, name),
    );
  if (!now.info || !hasChanged) return undefined;
  const [known, brought] = [
    new Set(before.info ? filledCells(before.info) : []),
    filledCells(now.info),
  ];
  const lostCells = !before.mappedByHand && brought.length < known.size;
  return lostCells || brought.some((cell) => !known.has(cell)) ? now.info : undefined;
}

/** Whether opening a file again would give anything that the project does not have. */
export function hasChanged(revision: Revision): boolean {
  return (
    !revision.sameContent || newTemplate(revision) !== undefined || newInfo(revision) !== undefined
  );
}

/** Whether a mapping was made for runs that the file still has. */
function stillApplies(mapping: Mapping, { tableBefore, now }: Revision): boolean {
  if (tableBefore && tableBefore.peaks.namesLoci !== now.peaks.namesLoci) return false;
  if (mapping.by !== 'template') return true;
  const rowsOf = templateLookup(mapping.template);
  return runsOf(now).some((run) => rowsOf(run).length > 0);
}

/** Typed info with a changed table's cells laid over it. */
function mergedInfo(typed: InfoTable, brought: InfoTable): InfoTable {
  const keys = new Map([...typed.rows, ...brought.rows].map(({ key }) => [keyOf(key), key]));
  return { ...infoForKeys([...keys.values()], [typed, brought]), file: brought.file };
}

/** The new version of a changed file, with all that was entered for the old one and still applies. */
export function replacementOf(revision: Revision): Replacement {
  const { before, tableBefore, now, sameContent } = revision;
  const { id, origin, name, content, readWith, columns, sheet, sizeColumn } = now;
  const dropped: string[] = [];
  if (before.content !== content) {
    if (before.columns && !columns) dropped.push('the choice of columns');
    if (before.sheet !== undefined && sheet !== before.sheet) dropped.push('the choice of sheet');
  }

  let { sizing } = now;
  if (
    isCorrected(sizing) &&
    JSON.stringify(tableBefore?.run?.peaks) !== JSON.stringify(now.table.run?.peaks)
  ) {
    sizing = { ...sizing, ...NO_CORRECTIONS };
    dropped.push('the corrections to its trace');
  }
  const file = { id, origin, name, content, readWith, columns, sheet, sizeColumn, sizing };
  if (!sameContent && !stillApplies(before.mapping, revision)) {
    if (before.mappedByHand) dropped.push('the mapping and sample info, which were for other runs');
    return { before, after: { ...file, mapping: now.mapping, info: now.info }, dropped };
  }

  const [template, info] = [newTemplate(revision), newInfo(revision)];
  let { mapping } = before;
  if (template) mapping = mapping.by === 'template' ? { ...mapping, template } : now.mapping;
  if (template && before.mappedByHand)
    dropped.push(`the runs’ enzymes and samples, which ${template.file} now gives`);
  const typedInfo = before.mappedByHand ? before.info : undefined;
  const merged = info && typedInfo ? mergedInfo(typedInfo, info) : (info ?? before.info);
  const cellsKept = new Set(merged ? filledCells(merged) : []);
  const overwritten = typedInfo
    ? filledCells(typedInfo).filter((cell) => !cellsKept.has(cell)).length
    : 0;
  if (overwritten > 0)
    dropped.push(
      `${count(overwritten, 'cell')} of sample info, which now ${overwritten === 1 ? 'has' : 'have'} another value`,
    );
  const { namesakes, mappedByHand } = before;
  // The info that stays may have come from tables that are not beside the file.
  const others = (typedInfo && before.readWith)?.filter(
    ({ name }) => !readWith?.some((table) => table.name === name),
  );
  const kept = { mapping, info: merged, namesakes, mappedByHand };
  const tables = others?.length ? [...(readWith ?? []), ...others] : readWith;
  return { before, after: { ...file, ...kept, readWith: tables }, dropped };
}

/** A project with changed files in the places of the old ones. What was said about samples is not yet moved. */
export function withReplacements(project: Project, replacements: readonly Replacement[]): Project {
  const byId = new Map(replacements.map(({ before, after }) => [before.id, after]));
  return { ...project, files: project.files.map((file) => byId.get(file.id) ?? file) };
}
