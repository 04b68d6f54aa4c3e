import type * as z from 'zod/mini';
import { DEFAULT_MATCH_SETTINGS } from '../matching/match-settings';
import { baseName } from '../model/paths';
import { count } from '../model/phrases';
import type { Problem } from '../model/problem';
import type { Sample, Study } from '../model/study';
import type { ValueSet } from '../model/value-set';
import { ALL_PARTS } from '../outputs/results/result-text';
import type { projectSchema } from './project-schema';

/** A whole study as one immutable value. `project-schema.ts` describes its fields. */
export type Project = z.output<ReturnType<typeof projectSchema>>;

/** A sample file as it was opened, with all that the user has said about it. */
export type ProjectFile = Project['files'][number];

/** A project's reference set. */
export type ProjectReference = NonNullable<Project['reference']>;

/** A comparison by its inputs, which is enough to make it again. */
export type ComparisonSpec = Project['comparisons'][number];

/** The fields that decide the samples. A project has them, and each comparison its own copy. */
export type SampleInputs = Pick<Project, keyof ComparisonSpec['inputs']>;

/** A project with nothing in it, and every choice at its default. */
export const EMPTY_PROJECT: Project = {
  files: [],
  openingProblems: [],
  renames: [],
  steps: {},
  matching: DEFAULT_MATCH_SETTINGS,
  ruleIsChosen: false,
  sizing: {},
  decisions: [],
  comparisons: [],
  presence: { grouped: false, naAsZero: false },
  textParts: ALL_PARTS,
};

const NO_VALUE_SETS: readonly ValueSet[] = [];

/** The value sets that give the rows of the files their places. */
export function valueSetsInForce({ valueSets, reference }: SampleInputs): readonly ValueSet[] {
  return valueSets ?? reference?.set.valueSets ?? NO_VALUE_SETS;
}

/** A comparison of a project as it now is: of the samples given, or of all of them. */
export function newComparison(
  id: string,
  { files, openingProblems, valueSets, renames, ploidy, steps, matching }: SampleInputs,
  reference: ProjectReference,
  { all, chosen = all }: { all: readonly Sample[]; chosen?: readonly Sample[] },
): ComparisonSpec {
  return {
    id,
    subject: `${chosen.length === 1 ? chosen[0]!.name : count(chosen.length, 'sample')} against ${reference.name}`,
    time: Date.now(),
    inputs: { files, openingProblems, valueSets, renames, ploidy, steps, matching, reference },
    samples: chosen.length === all.length ? undefined : chosen.map((sample) => sample.id),
    deleted: [],
  };
}

/** Problems as a project keeps them: without the folders of their files. */
export function problemsToKeep(problems: readonly Problem[]): Project['openingProblems'] {
  return problems.map(({ code, severity, file, line, column, what, fix }) => ({
    code,
    severity,
    file: file && baseName(file),
    line,
    column,
    what,
    fix,
  }));
}

/** The project's layout of the presence matrix, without a pooling column that a result's samples lack. */
export function presenceChoicesFor(
  presence: Project['presence'],
  { infoColumns }: Study,
): Project['presence'] {
  return presence.by === undefined || infoColumns.includes(presence.by)
    ? presence
    : { ...presence, by: undefined };
}
