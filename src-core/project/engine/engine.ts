import { withDecisions } from '../../analyses/decisions';
import type { Preview, ReadOutcome } from '../../formats/peaks/read-peak-table';
import { infoErrors } from '../../formats/trampr/info-errors';
import { withoutControls, type Comparison } from '../../matching/comparison';
import type { Mixtures } from '../../matching/mixture/fit-mixture';
import { hasProbabilities } from '../../matching/probabilities';
import type { Content } from '../../model/bytes';
import { ok, type Outcome, type Problem } from '../../model/problem';
import type { ReferenceSet } from '../../model/reference-set';
import type { Study } from '../../model/study';
import type { Output, OutputChoices, OutputContext } from '../../outputs/results/output';
import type { FileChecksum, Result } from '../../outputs/results/result';
import type { Groups } from '../../reference/grouping/groups';
import { allSamples, type StudyOptions } from '../../samples/build-study';
import { cleanStudy } from '../../samples/consensus/clean-study';
import { stepsTaken, stepsThat } from '../../samples/steps/steps';
import type { ComparisonSpec, Project, ProjectFile, SampleInputs } from '../project';
import { comparedSetOf, requestOf, resultOf } from './results';
import { NO_SAMPLES, sourceOf, studyOptionsOf, type LoadedFile, type Samples } from './samples';
import { StageCache } from './stage-cache';
import type { Control, FileToRead, Runner, STAGES } from './stages';

import { calledSamples, placedPeaksOf } from '../../samples/genotypes/called-samples';
import { comparesGenotypes, measuredLoci } from '../../samples/genotypes/calling-options';
import { ruleOf } from '../../matching/match-settings';

type UncleanedSamples = Omit<Samples, 'cleaned'>;

/** What a reading depends on, for each thing that the file may turn out to be. */
function readingKeysOf({
  name,
  columns,
  sheet,
  sizeColumn,
  sizing = {},
}: FileToRead): Record<'trace' | 'table' | 'unreadable', string> {
  return {
    trace: JSON.stringify(['trace', name, sizing]),
    table: JSON.stringify(['table', name, sheet, columns ?? sizeColumn]),
    unreadable: JSON.stringify(['unreadable', name, sheet, columns, sizeColumn, sizing]),
  };
}

/** The one way from a project to its results, for the app and the command line. It caches each stage. */
export class Engine {
  private readonly tables = new StageCache<ReadOutcome>();
  private readonly mapped = new StageCache<UncleanedSamples>();
  private readonly stepped = new StageCache<UncleanedSamples>();
  private readonly cleaned = new StageCache<Samples>();
  private readonly withCalls = new StageCache<Samples>();
  private readonly results = new StageCache<Outcome<Result>>();
  private readonly decided = new StageCache<Comparison>();
  private readonly mixtures = new StageCache<Mixtures>();
  private readonly weighed = new StageCache<Comparison>();
  private readonly groupings = new StageCache<Groups>();
  private readonly checksums = new StageCache<string>();

  constructor(private readonly run: Runner<typeof STAGES>) {}

  /** Reads one sample file. */
  async read(file: FileToRead, control?: Control): Promise<ReadOutcome> {
    const known = this.knownTable(file);
    if (known) return known;
    const { name, content, columns, sheet, sizeColumn, sizing } = file;
    const read = await this.run(
      'readFile',
      [{ name, content, columns, sheet, sizeColumn, sizing }],
      {
        signal: control?.signal,
      },
    );
    const keys = readingKeysOf(file);
    return this.tables.keep(
      content,
      [read.ok ? (read.value.run ? keys.trace : keys.table) : keys.unreadable],
      read,
    );
  }

  /** The samples of a project, or of a comparison's inputs. Progress is reported while files are read. */
  async samples(
    inputs: SampleInputs & Partial<Pick<Project, 'ruleIsChosen'>>,
    control?: Control,
  ): Promise<Samples> {
    const { files } = inputs;
    const options = studyOptionsOf(inputs);
    if (!files[0]) return { ...NO_SAMPLES, options };
    const mapped = await this.mapped.findOrMake(
      files[0].content,
      [JSON.stringify(options), ...files],
      () => this.mapFiles(files, options, control),
    );
    const steps = stepsThat('apply', inputs.steps);
    const stepped =
      stepsTaken(steps).length === 0
        ? mapped
        : await this.stepped.findOrMake(mapped, Object.entries(steps).flat(), async () => ({
            ...mapped,
            study: await this.run('applySteps', [mapped.study, steps], control),
          }));
    const findsIndividuals =
      (inputs.reference ?? inputs.ruleIsChosen)
        ? ruleOf(inputs.matching).finds === 'individuals'
        : undefined;
    if (comparesGenotypes(stepped.sources, options.valueSets, inputs.steps, findsIndividuals))
      return this.called(stepped, inputs);
    const { replicates, subtractControls } = inputs.steps;
    return this.cleaned.findOrMake(
      stepped,
      [JSON.stringify(replicates), subtractControls],
      async () => ({
        ...stepped,
        // Without these steps the study stays as it is, and a worker would only copy it.
        cleaned:
          (replicates ?? subtractControls)
            ? await this.run(
                'cleanStudy',
                [stepped.study, { replicates, subtractControls }, allSamples(stepped)],
                control,
              )
            : cleanStudy(stepped.study, {}),
      }),
    );
  }

  /** The samples as they are mapped, before any step has filtered or corrected them. */
  async studyBeforeSteps(inputs: SampleInputs, control?: Control): Promise<Study> {
    return (await this.samples({ ...inputs, steps: {} }, control)).study;
  }

  /** The result of a comparison, under the project's decisions. */
  async compare(
    { decisions }: Pick<Project, 'decisions'>,
    spec: ComparisonSpec,
    control?: Control,
  ): Promise<Outcome<Result>> {
    const made = await this.results.findOrMake(spec.inputs, [spec.samples, spec.tolerance], () =>
      this.match(spec, control),
    );
    if (!made.ok) return made;
    const undecided = made.value.comparison;
    const { time } = spec;
    const comparison =
      this.decided.find(undecided, [decisions, time]) ??
      this.decided.keep(
        undecided,
        [decisions, time],
        withDecisions(time === undecided.time ? undecided : { ...undecided, time }, decisions),
      );
    return ok({ ...made.value, comparison, deleted: spec.deleted });
  }

  /** A comparison with the probabilities of its matches. No decision changes them. */
  async withProbabilities(comparison: Comparison, control?: Control): Promise<Comparison> {
    if (comparison.mixtures || !hasProbabilities(comparison.settings)) return comparison;
    // Each matching builds its own index, which so stands for it.
    const mixtures = await this.mixtures.findOrMake(comparison.index, [], () =>
      this.run('mixturesOf', [comparison], control),
    );
    return (
      this.weighed.find(comparison, []) ??
      this.weighed.keep(comparison, [], { ...comparison, mixtures })
    );
  }

  /** A set's groups of look-alike units. */
  groups(set: ReferenceSet, control?: Control): Promise<Groups> {
    return this.groupings.findOrMake(set.units, [set.grouping], () =>
      this.run('groupUnits', [set], control),
    );
  }

  /** The SHA-256 of some content. */
  checksum(content: Content, control?: Control): Promise<string> {
    return this.checksums.findOrMake(content, [], () => this.run('checksum', [content], control));
  }

  /** Works out what an output needs, in its result and besides. */
  async prepare(
    { needs = [], honours = [], listsControls }: Output,
    { spec: { inputs }, result }: { readonly spec: ComparisonSpec; readonly result: Result },
    choices: OutputChoices,
    control?: Control,
  ): Promise<{ result: Result; context: OutputContext }> {
    const needsGroups = needs.includes('groups') || choices.grouped;
    const context = {
      ...choices,
      groups: needsGroups ? await this.groups(inputs.reference.set, control) : undefined,
      checksums: needs.includes('checksums') ? await this.checksumsOf(inputs, control) : undefined,
    };
    const needsProbabilities =
      needs.includes('probabilities') ||
      (choices.probabilities && honours.includes('probabilities'));
    const all = needsProbabilities
      ? await this.withProbabilities(result.comparison, control)
      : result.comparison;
    const comparison = listsControls || choices.keepControls ? all : withoutControls(all);
    return { result: { ...result, comparison }, context };
  }

  /** Calling is quicker than handing every file's peaks to a worker. */
  private called(samples: UncleanedSamples, { steps, reference }: SampleInputs): Promise<Samples> {
    const { calls, shifts, replicates, subtractControls } = steps;
    const measured = measuredLoci(reference?.set);
    const { valueSets, ploidy } = samples.options;
    return this.withCalls.findOrMake(
      samples.study,
      [calls, shifts, JSON.stringify([replicates, subtractControls, measured])],
      () =>
        Promise.resolve({
          ...samples,
          ...calledSamples(
            samples.study,
            placedPeaksOf(samples),
            {
              valueSets,
              ploidy,
              calls,
              shifts,
              replicates,
              subtractControls,
              measuredLoci: measured,
            },
            allSamples(samples),
          ),
        }),
    );
  }

  private knownTable(file: FileToRead): ReadOutcome | undefined {
    return Object.values(readingKeysOf(file))
      .map((key) => this.tables.find(file.content, [key]))
      .find(Boolean);
  }

  /** Asks for all files at once. The runner decides how many it reads side by side. */
  private readAll(files: readonly ProjectFile[], control?: Control): Promise<ReadOutcome[]> {
    let done = 0;
    return Promise.all(
      files.map(async (file) => {
        const read = this.knownTable(file);
        const fresh = read ? undefined : await this.read(file, control);
        done++;
        if (fresh) control?.progress?.(done / files.length);
        return read ?? fresh!;
      }),
    );
  }

  private async mapFiles(
    files: readonly ProjectFile[],
    options: StudyOptions,
    control?: Control,
  ): Promise<UncleanedSamples> {
    const sources: LoadedFile[] = [];
    const unreadable = new Map<string, Preview | undefined>();
    const problems: Problem[][] = [];
    const reads = await this.readAll(files, control);
    for (const [at, file] of files.entries()) {
      const read = reads[at]!;
      if (read.ok) sources.push({ ...file, table: read.value, peaks: read.value.peaks });
      else unreadable.set(file.id, read.preview);
      problems.push(
        (read.ok ? read.value.problems : [read.problem]).map((problem) => ({
          ...problem,
          file: file.name,
          fileId: file.id,
        })),
      );
    }
    const mapped = await this.run('buildStudy', [sources.map(sourceOf), options], control);
    const infoTables = new Set(sources.flatMap(({ info }) => info ?? []));
    const ofInfo = [...infoTables].flatMap(infoErrors);
    return {
      ...mapped,
      problems: [...mapped.problems, ...ofInfo],
      sources,
      unreadable,
      readingProblems: problems.flat(),
      options,
    };
  }

  private async match(spec: ComparisonSpec, control?: Control): Promise<Outcome<Result>> {
    const samples = await this.samples(spec.inputs, control);
    const compared = comparedSetOf(spec, samples);
    const request = requestOf(spec, samples.cleaned.study, compared.set);
    const matched = await this.run('match', [request], control);
    return matched.ok
      ? ok(resultOf(spec, samples, { ...request, ...matched.value }, compared))
      : matched;
  }

  /** The set's files, then the sample files, then their templates, info files and joined tables. */
  async checksumsOf(
    { reference, files }: Pick<Project, 'reference' | 'files'>,
    control?: Control,
  ): Promise<FileChecksum[]> {
    const ofSet = !reference
      ? []
      : (reference.readFrom ?? [
          {
            name: `${reference.name}, as an .rss would hold it`,
            checksum: await this.checksum(
              await this.run('setText', [reference.set], control),
              control,
            ),
          },
        ]);
    const ofSamples: FileChecksum[] = [];
    for (const { name, content } of files)
      ofSamples.push({ name, checksum: await this.checksum(content, control) });
    const ofTables = new Map(
      files
        .flatMap(({ readWith = [] }) => readWith)
        .map((table) => [table.name + table.checksum, table]),
    );
    return [...ofSet, ...ofSamples, ...ofTables.values()];
  }
}
