import { withDecisions } from '@core/analyses/decisions';
import { compare } from '@core/matching/compare';
import { matchSettingsOf } from '@core/matching/match-settings';
import { baseName } from '@core/model/paths';
import { count } from '@core/model/phrases';
import { failure, type Problem } from '@core/model/problem';
import type { ReportInputs } from '@core/outputs/results/html-report';
import type { Project, SavedComparison } from '@core/project/project';
import { readProjectFile, requestOf } from '@core/project/rerun';
import { buildStudy } from '@core/samples/build-study';
import { Option, type Command } from 'commander';
import { wholeNumber } from '../flag-values';
import { printResult, withResultFlags, type ResultFlags } from '../print-result';
import type { Session } from '../session';

interface RunFlags extends ResultFlags {
  readonly comparison?: number;
  readonly current?: boolean;
}

function chosenComparison(
  session: Session,
  file: string,
  project: Project,
  { comparison, current }: RunFlags,
): SavedComparison {
  const { comparisons, reference, files, options, settings } = project;
  const refuse = (what: string, fix: string): never =>
    session.need<never>(failure({ code: 'no-comparison', file, what, fix }));
  const saved = current ? undefined : comparisons.at((comparison ?? 0) - 1);
  if (!saved && comparison !== undefined)
    refuse(
      `The project holds ${count(comparisons.length, 'comparison')}.`,
      'Give a smaller number, or leave --comparison out.',
    );
  if (saved) {
    const outdated =
      saved.set !== reference?.set ||
      saved.files.length !== files.length ||
      saved.files.some((own) => !files.includes(own));
    session.say(
      `Comparison ${comparisons.indexOf(saved) + 1} of ${comparisons.length}: ${saved.subject}.${outdated ? ' The samples or the set changed after it; --current compares them as they are now.' : ''}`,
    );
    return saved;
  }
  if (!reference || files.length === 0)
    return refuse(
      'The project lacks samples or a reference set.',
      'Add them in the app, and save it again.',
    );
  if (reference.invalid.length > 0)
    refuse(
      'The project’s reference set has an invalid field.',
      'Correct it in the app, and save the project again.',
    );
  return {
    subject: '',
    time: Date.now(),
    files,
    options: { ...options, reference: reference.set.valueSets },
    samples: [],
    setName: reference.name,
    set: reference.set,
    settings: matchSettingsOf(settings),
    deleted: [],
  };
}

/** Adds `fragmatic run`. */
export function addRun(program: Command, session: Session): void {
  withResultFlags(program.command('run'))
    .description('make a saved project’s comparison again')
    .argument('<project>', 'a .fragmatic file')
    .option('--comparison <N>', 'which one, from 1 (default: the last)', wholeNumber(1))
    .addOption(
      new Option(
        '--current',
        'compare all its samples with its present set and settings',
      ).conflicts('comparison'),
    )
    .action(async (path: string, flags: RunFlags) => {
      const { readProject } = await import('@core/project/project-file');
      const project = session.need(
        readProject(baseName(path), session.need(await session.read(path))),
      );
      const saved = chosenComparison(session, baseName(path), project, flags);
      const sources: ReportInputs['sources'][number][] = [];
      const noticed: Problem[] = [];
      for (const file of saved.files) {
        const read = await readProjectFile(file);
        noticed.push(...(read.ok ? read.value.problems : [read.problem]));
        if (read.ok) sources.push({ ...file, peaks: read.value.peaks, run: read.value.run });
      }
      const mapped = buildStudy(sources, saved.options);
      const { study, problems } = mapped;
      session.report([...noticed, ...problems]);
      const request = requestOf(saved, study);
      const comparison = session.need(
        compare(saved.samples.length > 0 ? request : { ...request, samples: undefined }),
      );
      session.report(comparison.problems);
      await printResult(
        session,
        withDecisions(
          { ...comparison, problems: [...comparison.problems, ...noticed, ...problems] },
          project.decisions,
        ),
        flags,
        { ...mapped, sources, options: saved.options, deleted: saved.deleted },
      );
    });
}
