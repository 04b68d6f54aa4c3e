import { resolve } from 'node:path';
import { delimitedLines } from '@core/formats/text/delimited-writer';
import { companionReader } from '@core/formats/trampr/companions';
import { companionPaths } from '@core/formats/trampr/file-names';
import { readInfo } from '@core/formats/trampr/info-file';
import { readTemplate } from '@core/formats/trampr/template-file';
import { baseName } from '@core/model/paths';
import type { PeakTable } from '@core/model/peak-table';
import { failure, ok, type Outcome } from '@core/model/problem';
import type { ReferenceSet } from '@core/model/reference-set';
import { Aside, LACKS_MAPPING, type AsideCode } from '@core/model/set-aside';
import type { Template } from '@core/model/template';
import { setAsideRows } from '@core/outputs/samples/peak-rows';
import { buildStudy, type MappedStudy, type StudyOptions } from '@core/samples/build-study';
import type { Mapping, Source } from '@core/samples/mapping/mapping';
import { withValueSetFlags, type InputFlags } from './input-flags';
import { joinFurtherTables } from './join-tables';
import { readTables } from './read-tables';
import { Stop, type Session } from './session';
import { readOptionsOf } from './trace-flags';

/** A sample file that was read, with its mapping. */
export type LoadedFile = Source & { readonly path: string; readonly table: PeakTable };

/** Sample files and the samples in them. */
export interface LoadedSamples extends MappedStudy {
  readonly files: readonly LoadedFile[];
  readonly options: StudyOptions;
}

function mappingOf(
  path: string,
  table: PeakTable,
  flags: InputFlags,
  template?: Template,
): Outcome<Mapping> {
  const { samplesBy, indicator, dye: dyes = [] } = flags;
  if (samplesBy ?? indicator ?? flags.locus) return ok({ by: 'indicator', samplesBy });
  const chosen = flags.template !== undefined || (dyes.length > 0 && !table.peaks.keyed);
  if (!chosen && (!template || table.peaks.namesLoci)) return ok({ by: 'auto' });
  if (template)
    return ok({
      by: 'template',
      batch: flags.template ?? companionPaths(path).template,
      template,
      dyes,
    });
  const what = `--dye needs a template, and there is no ${baseName(companionPaths(path).template)} beside this file.`;
  return failure({
    code: 'no-template',
    file: table.name,
    what,
    fix: 'Make one with fragmatic template --guess, or name one with --template.',
  });
}

async function readFiles(
  session: Session,
  given: readonly string[],
  flags: InputFlags,
): Promise<LoadedFile[]> {
  const template =
    flags.template === undefined ? undefined : await session.needFile(flags.template, readTemplate);
  const info = flags.info === undefined ? undefined : await session.needFile(flags.info, readInfo);
  const wanted = { template: !template && !flags.samplesBy && !flags.indicator, info: !info };
  const companionsOf = companionReader(session.read, wanted);
  const files: LoadedFile[] = [];
  for (const { path, table } of await readTables(session, given, readOptionsOf(flags))) {
    const beside = await companionsOf(path, table);
    const mapping = beside.ok
      ? mappingOf(path, table, flags, template ?? beside.value.template)
      : beside;
    if (!mapping.ok) session.report([mapping.problem]);
    if (!mapping.ok || !beside.ok) continue;
    const own = {
      id: resolve(path),
      path,
      name: table.name,
      table,
      peaks: table.peaks,
      run: table.run,
    };
    files.push({
      ...own,
      mapping: mapping.value,
      info: info ?? beside.value.info,
      namesakes: flags.sameNames,
    });
  }
  if (files.length === 0) throw new Stop();
  return joinFurtherTables(session, files, flags.join ?? []);
}

async function load(
  session: Session,
  given: readonly string[],
  flags: InputFlags,
  set?: ReferenceSet,
  unmapped?: readonly AsideCode[],
): Promise<LoadedSamples> {
  const files = await readFiles(session, given, flags);
  const options = {
    valueSets: withValueSetFlags(set?.valueSets ?? [], flags),
    reference: set?.valueSets,
    renames: flags.rename,
    ploidy: flags.ploidy,
    filters: { minHeight: flags.minHeight, stutter: flags.stutter, ...flags.sizeRange },
  };
  const mapped = buildStudy(files, options);
  if (flags.setAside !== undefined) {
    await session.print(delimitedLines(setAsideRows(files, mapped, unmapped)), flags.setAside);
  }
  return { ...mapped, files, options };
}

/** Reads sample files for a command that needs samples. */
export async function loadSamples(
  session: Session,
  given: readonly string[],
  flags: InputFlags,
  set?: ReferenceSet,
): Promise<LoadedSamples> {
  const loaded = await load(session, given, flags, set);
  session.report(loaded.problems);
  // A comparison has its own, more exact message for samples without peaks.
  if (loaded.study.size.length > 0 || (set && session.exitCode === 0)) return loaded;
  if (session.exitCode !== 0) throw new Stop();
  const remedy = { kind: 'edit-value-sets' } as const;
  return session.need<never>(
    failure({ code: 'nothing-reached', what: 'No peak reached any value set.', remedy }),
  );
}

/** Reads sample files for a command that lists peaks, which need no mapping. */
export async function loadPeaks(
  session: Session,
  given: readonly string[],
  flags: InputFlags,
): Promise<LoadedSamples & { unmapped: readonly AsideCode[] }> {
  const mapping = flags.indicator ?? flags.dye ?? flags.locus;
  const unmapped = mapping ? [Aside.undecided] : LACKS_MAPPING;
  const loaded = await load(session, given, flags, undefined, unmapped);
  const aboutMapping = ['several-runs', 'no-dyes', 'no-value-set', 'no-marker', 'no-sample'];
  session.report(
    loaded.problems
      .filter(({ code }) => mapping ?? !aboutMapping.includes(code))
      .map((problem) =>
        problem.code === 'several-runs' ? { ...problem, severity: 'notice' } : problem,
      ),
  );
  return { ...loaded, unmapped };
}
