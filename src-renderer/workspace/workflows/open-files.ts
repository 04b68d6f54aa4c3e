import type { ChosenFiles } from '@contract/channels';
import { columnOf } from '@core/formats/tables/plain-table';
import { companionPaths, pairPaths } from '@core/formats/trampr/file-names';
import { baseName, hashOfPath, isProjectPath } from '@core/model/paths';
import { count } from '@core/model/phrases';
import type { Problem } from '@core/model/problem';
import type { LoadedFile } from '@core/project/engine/samples';
import { problemsToKeep } from '@core/project/project';
import { OpenProject } from '../open-project';
import type { Disk } from '../ports';
import { bytesReader } from '../read-file';
import { describeNewSamples, joinToSamples } from './describe-samples';
import { loadSet } from './load-set';
import { settleMappings } from './map-runs';
import { showFile } from './navigate';
import { emptyFolders, noteProblems } from './note-problems';
import { readSampleFiles, type FilesRead } from './read-sample-files';
import { settleNames } from './settle-names';
import { updateChangedFiles } from './update-changed-files';
import { settleRuns } from './assign-runs';
import { keepBins, lacksBins } from './keep-bins';
import { importPanels } from './panel-files';
import { addSequences } from './add-sequences';
import { readTableToJoin } from './template-files';

/** Either file of a TRAMPR pair stands for its data file. */
async function dataFileOf(disk: Disk, path: string): Promise<string> {
  const { data } = pairPaths(path);
  return /_info\.(?:csv|xlsx)$/i.test(path) && (await disk.exists(data)) ? data : path;
}

function oneAtATime(path: string): Problem {
  const what = `Only one ${isProjectPath(path) ? 'project' : 'reference set'} is active at a time, so this one was not loaded.`;
  return {
    code: 'second-set',
    severity: 'error',
    file: baseName(path),
    what,
    fix: 'Open it on its own.',
  };
}

/** Of the files that gave no samples: the sets, the real failures, and the tables that nothing used. */
function sortFailures(
  { added, changed, unchanged, failed }: FilesRead,
  paths: readonly string[],
  anyOpen: boolean,
): { sets: string[]; failures: [string, Problem][]; unused: [string, Problem][] } {
  const anySamples = anyOpen || added.length + changed.length + unchanged.length > 0;
  const companions = new Set(
    paths
      .filter((path) => !failed.has(path))
      .flatMap((path) => Object.values(companionPaths(path))),
  );
  const isSet = ({ code }: Problem): boolean => code === 'is-reference-set';
  const isTable = ({ code }: Problem): boolean => code === 'is-companion' && anySamples;
  return {
    sets: [...failed].flatMap(([path, problem]) => (isSet(problem) ? [path] : [])),
    failures: [...failed].filter(
      ([, problem]) =>
        !isSet(problem) &&
        !isTable(problem) &&
        !['is-panel', 'is-sequences'].includes(problem.code) &&
        !(problem.code === 'is-runs' && anySamples),
    ),
    unused: [...failed].filter(([path, problem]) => isTable(problem) && !companions.has(path)),
  };
}

/** Offers to join the tables that were opened like sample files. Returns the problems of those that stay unused. */
async function offerToJoin(
  open: OpenProject,
  tables: readonly [string, Problem][],
): Promise<Problem[]> {
  const unused: Problem[] = [];
  for (const [path, problem] of tables) {
    const bytes = await bytesReader(open.ports.disk)(path);
    const table = bytes.ok ? await readTableToJoin(open, baseName(path), bytes.value) : bytes;
    const isTemplate = table.ok && columnOf(table.value, 'sample.file.name') >= 0;
    const anySample = (await open.samples()).study.samples.length > 0;
    if (!table.ok) unused.push(table.problem);
    else if (isTemplate || !anySample) unused.push(problem);
    else if (!(await joinToSamples(open, table.value)))
      noteProblems(open, [{ ...problem, severity: 'notice' }]);
  }
  return unused;
}

/** Adds files. `leftOut` are the problems of the others of their batch, which every result then tells. */
function addFiles(
  open: OpenProject,
  added: readonly LoadedFile[],
  leftOut: readonly Problem[],
): void {
  open.edit({ label: `Opening ${count(added.length, 'file')}`, subject: 'samples' }, (project) => {
    // Undo may have brought one back while they were being read.
    const taken = new Set(project.files.flatMap(({ origin, name }) => [origin, name]));
    const files = added
      .filter(({ origin, name }) => !taken.has(origin) && !taken.has(name))
      .map(({ id, origin, name, content, readWith, columns, sheet, sizing, mapping, info }) => ({
        ...{ id, origin, name, content, readWith, columns, sheet, sizing, mapping, info },
        sizeColumn: (columns ?? sizing) ? undefined : project.sizeColumn,
      }));
    const settled = [
      ...added.map(({ name }) => baseName(name)),
      ...problemsToKeep(leftOut).map(({ file }) => file),
    ];
    return {
      ...project,
      files: [...project.files, ...files],
      openingProblems: [
        ...project.openingProblems.filter(({ file }) => !settled.includes(file)),
        ...problemsToKeep(leftOut),
      ],
    };
  });
}

async function openInTurn(open: OpenProject, chosen: ChosenFiles): Promise<void> {
  const paths = [
    ...new Set(await Promise.all(chosen.files.map((path) => dataFileOf(open.ports.disk, path)))),
  ];
  const isRssPath = (path: string): boolean => /\.rss$/i.test(path);
  const samplePaths = paths.filter((path) => !isRssPath(path) && !isProjectPath(path));
  const read = await open.tasks.run(`Opening ${count(samplePaths.length, 'file')}`, (control) =>
    readSampleFiles(open, samplePaths, control),
  );
  if (!read) return;
  const { sets, failures, unused } = sortFailures(read, samplePaths, open.project.files.length > 0);
  if (lacksBins(open)) await keepBins(open);
  const before = await open.samples();
  const [set, ...furtherSets] = [...paths.filter(isRssPath), ...sets];
  if (set) await loadSet(open, set);
  const pathsOf = (kind: Problem['code']): string[] =>
    [...read.failed].flatMap(([path, { code }]) => (code === kind ? path : []));
  if (pathsOf('is-panel').length > 0) await importPanels(open, pathsOf('is-panel'));

  const openOrigins = new Set(open.project.files.map(({ origin }) => origin));
  const leftOut = [
    ...chosen.problems,
    ...failures.flatMap(([path, problem]) => (openOrigins.has(hashOfPath(path)) ? [] : [problem])),
  ];
  const failed = [
    ...chosen.problems,
    ...failures.map(([, problem]) => problem),
    ...[...furtherSets, ...paths.filter(isProjectPath)].map(oneAtATime),
  ];
  open.update({
    paths: new Map([
      ...open.state.paths,
      ...samplePaths.map((path) => [hashOfPath(path), path] as const),
    ]),
  });
  if (read.added.length > 0) addFiles(open, read.added, leftOut);
  noteProblems(
    open,
    failed.filter((problem) => read.added.length === 0 || !leftOut.includes(problem)),
    [...read.added, ...read.unchanged, ...read.changed.map(({ now }) => now)]
      .map(({ name }) => name)
      .concat(read.added.length > 0 ? emptyFolders(open) : []),
  );
  const ids = [
    ...read.added,
    ...(await updateChangedFiles(open, read.changed)),
    ...read.unchanged,
  ].map(({ id }) => id);
  if (ids[0]) showFile(open, ids[0]);
  if (read.unchanged.length > 0)
    open.tasks.announce(
      `${read.unchanged.length === 1 ? `${read.unchanged[0]!.name} is` : `${count(read.unchanged.length, 'file')} are`} already open, and unchanged`,
    );
  if (failed.length > 0)
    await open.tell(
      ids.length > 0 ? 'Some files were not opened' : 'No sample file was opened',
      failed,
    );
  await settleMappings(open, ids, true);
  await settleRuns(open, open.project.files.length > 0 ? pathsOf('is-runs')[0] : undefined);
  await settleNames(open, ids);
  await describeNewSamples(open, before);
  const unjoined = await offerToJoin(open, unused);
  if (ids.length > 0)
    noteProblems(
      open,
      unjoined.map((problem) => ({ ...problem, severity: 'notice' })),
    );
  else if (unjoined.length > 0) await open.tell('No sample file was opened', unjoined);
  // Last, so that the samples' primers and enzymes are on offer.
  for (const path of pathsOf('is-sequences')) await addSequences(open, path);
}

/** Opens sample files, and loads a reference set that is among them. A file that is open keeps its work. */
export function openFiles(open: OpenProject, chosen: ChosenFiles): Promise<void> {
  return open.openingQueue.add(() => openInTurn(open, chosen));
}

/** Loads a set, or makes one of a FASTA file. For a catalogue of several multiplexes, it then asks which each run is. */
export async function openSet(open: OpenProject, path: string): Promise<void> {
  const before = open.project.reference;
  await loadSet(open, path, () => addSequences(open, path));
  if (open.project.reference !== before) await settleRuns(open);
}

/** Asks for a set, and opens it. */
export async function chooseAndLoadSet(open: OpenProject): Promise<void> {
  const [path] = (await open.ports.disk.chooseOpen('set')).files;
  if (path) await openSet(open, path);
}
