import type { Problem } from '../../model/problem';
import { buildStudy, type StudyOptions } from '../build-study';
import type { Source } from '../mapping/mapping';
import { applyDraft, type ImportDraft } from './import-draft';

/** What a mapping would give, without the peaks themselves. */
export interface MappingPreview {
  /** What the info table knows each sample by. */
  readonly keys: readonly string[];
  readonly valueSets: readonly string[];
  readonly used: number;
  readonly aside: number;
  readonly problems: readonly Problem[];
}

/** Tries a mapping out. */
export function previewDraft(
  sources: readonly Source[],
  draft: ImportDraft,
  options: StudyOptions,
): MappingPreview {
  const changes = applyDraft(draft, '');
  const { study, problems } = buildStudy(
    sources.map((source, at) => ({ ...source, ...changes[at] })),
    options,
  );
  const all = sources.reduce((sum, { peaks }) => sum + peaks.count, 0);
  return {
    keys: [...new Set(study.samples.map(({ key }) => key))],
    valueSets: study.valueSets.map(({ name }) => name),
    used: study.size.length,
    aside: all - study.size.length,
    problems,
  };
}
