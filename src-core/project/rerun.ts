import type { ReadOptions } from '../formats/peaks/layout';
import type { ReadOutcome } from '../formats/peaks/read-peak-table';
import type { CompareRequest } from '../matching/compare';
import type { Study } from '../model/study';
import { provenanceOf } from '../outputs/results/result-settings';
import { readSampleFile } from '../samples/read-sample-file';
import type { ProjectFile, SavedComparison } from './project';

/** Reads a project's sample file as it was first read. */
export async function readProjectFile({
  name,
  content,
  columns,
  sizeColumn,
  sizing,
}: Pick<ProjectFile, 'name' | 'content' | keyof ReadOptions>): Promise<ReadOutcome> {
  return readSampleFile(name, new Uint8Array(await content.arrayBuffer()), {
    columns,
    sizeColumn,
    sizing,
  });
}

/** What to compare to make a saved comparison again, given the study of its files. */
export function requestOf(
  { samples, set, settings, tuning, time, setName, options }: SavedComparison,
  study: Study,
): Required<CompareRequest> {
  const ids = new Set(samples);
  return {
    study,
    samples: study.samples.flatMap(({ id }, at) => (ids.has(id) ? [at] : [])),
    set: tuning?.defaultBounds ? { ...set, defaultBounds: tuning.defaultBounds } : set,
    settings: tuning?.acceptError ? { ...settings, acceptError: tuning.acceptError } : settings,
    time,
    provenance: provenanceOf(setName, options),
  };
}
