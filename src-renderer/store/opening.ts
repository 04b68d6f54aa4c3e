import type { ChosenFiles } from '@contract/channels';
import { companionPaths, pairPaths } from '@core/formats/trampr/file-names';
import { baseName, isProjectPath } from '@core/model/paths';
import { count } from '@core/model/phrases';
import type { Problem } from '@core/model/problem';
import { request } from './bridge';
import * as files from './files';
import { settleMappings, settleNames } from './mapping-questions';
import * as problems from './problems';
import * as projectFiles from './project-files';
import { tell } from './questions';
import { readSamples } from './read-samples';
import * as referenceFiles from './reference-files';
import * as tasks from './tasks';

/** Either file of a TRAMPR pair stands for its data file. */
async function dataFileOf(path: string): Promise<string> {
  const { data } = pairPaths(path);
  return /_info\.(?:csv|xlsx)$/i.test(path) && (await request('file.exists', data)) ? data : path;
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

/** Opens sample files, and loads a reference set that is among them. */
export async function open(chosen: ChosenFiles): Promise<void> {
  const [study, ...further] = chosen.files.filter(isProjectPath);
  if (study) await projectFiles.open(study);
  const paths = [
    ...new Set(
      await Promise.all(chosen.files.filter((path) => !isProjectPath(path)).map(dataFileOf)),
    ),
  ];
  const sets = paths.filter((path) => /\.rss$/i.test(path));
  const samples = paths.filter((path) => !sets.includes(path));
  const outcome = await tasks.run(`Opening ${count(samples.length, 'file')}`, (control) =>
    readSamples(samples, control),
  );
  if (!outcome) return;

  const companions = new Set(
    outcome.read.flatMap(({ path }) => Object.values(companionPaths(path))),
  );
  const failed = [...chosen.problems];
  for (const [path, problem] of outcome.failed) {
    if (problem.code === 'is-reference-set') sets.push(path);
    else if (problem.code !== 'is-companion' || outcome.read.length === 0) failed.push(problem);
    else if (!companions.has(path)) problems.note([{ ...problem, severity: 'notice' }]);
  }
  if (sets[0]) await referenceFiles.load(sets[0]);
  const opened = files.add(outcome.read);
  failed.push(...[...sets.slice(1), ...further].map(oneAtATime));
  if (failed.length > 0) {
    problems.note(failed);
    await tell(
      opened.length > 0 ? 'Some files were not opened' : 'No sample file was opened',
      failed,
    );
  }
  const ids = opened.map(({ id }) => id);
  await settleMappings(ids, true);
  await settleNames(ids);
}

/** Asks for sample files, and opens them. */
export async function chooseAndOpen(): Promise<void> {
  const chosen = await request('file.chooseOpen', 'samples');
  if (chosen.files.length + chosen.problems.length > 0) await open(chosen);
}
