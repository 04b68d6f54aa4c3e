import { correctionsFor, estimateDrift, type Drift } from '@core/analyses/drift/estimate-drift';
import { reviewList } from '@core/analyses/evidence/review-list';
import { findIndividuals } from '@core/analyses/individuals/individuals';
import { proposeSpecies } from '@core/analyses/missing-species';
import { readTrace } from '@core/formats/abif/read-trace';
import { writeWorkbook } from '@core/formats/tables/write-workbook';
import { compare, type CompareRequest } from '@core/matching/compare';
import type { Comparison } from '@core/matching/comparison';
import { ok, type Outcome } from '@core/model/problem';
import type { LoadedSet, ReferenceSet } from '@core/model/reference-set';
import {
  presenceMatrix,
  presenceTotals,
  type PresenceOptions,
  type PresenceTotals,
} from '@core/outputs/results/presence';
import { presenceSheets } from '@core/outputs/results/result-settings';
import { readProject, writeProject } from '@core/project/project-file';
import { projectFromParts } from '@core/project/project-parts';
import { readProjectFile } from '@core/project/rerun';
import { buildUnits } from '@core/reference/from-samples';
import { groupUnits } from '@core/reference/grouping/groups';
import { lookAlikes } from '@core/reference/grouping/look-alikes';
import { readReference } from '@core/reference/read-reference';
import { applyDraft, startDraft } from '@core/samples/assistant/import-draft';
import { previewDraft } from '@core/samples/assistant/preview-mapping';
import { buildStudy, type StudyOptions } from '@core/samples/build-study';
import type { Source } from '@core/samples/mapping/mapping';
import type { Correction } from '@core/samples/steps/drift-correction';
import { withoutBaseline } from '@core/traces/baseline';
import type { Parcel } from './in-pieces';
import { makeReport } from './make-report';

/** What the worker sends back: progress, then a value or the message of a bug. */
export type WorkerMessage = { progress: number } | Parcel | { bug: string };

/** Leaves out the study and the set, which the caller has, so that they are not copied back. */
function compareWithProgress(
  request: CompareRequest,
): Outcome<Pick<Comparison, 'index' | 'results' | 'problems'>> {
  const outcome = compare(request, (progress) => postMessage({ progress } satisfies WorkerMessage));
  if (!outcome.ok) return outcome;
  const { index, results, problems } = outcome.value;
  return ok({ index, results, problems });
}

/** A worker cannot reach the disk, so it is given the files that the reader may ask for. */
function readReferenceFiles(
  path: string,
  bytes: Uint8Array,
  beside: ReadonlyMap<string, Outcome<Uint8Array>>,
): Promise<Outcome<LoadedSet>> {
  return readReference(path, bytes, (other) => Promise.resolve(beside.get(other)!));
}

function summarisePresence(comparison: Comparison, options: PresenceOptions): PresenceTotals {
  return presenceTotals(presenceMatrix(comparison, options), options);
}

function presenceWorkbook(
  file: string,
  comparison: Comparison,
  options: PresenceOptions,
): Promise<Outcome<Uint8Array>> {
  return writeWorkbook(file, presenceSheets(comparison, options));
}

/** The drift of the samples as their files give them, whatever has been corrected since. */
function findDrift(
  sources: readonly Source[],
  options: StudyOptions,
  set: ReferenceSet,
  by?: string,
): { drifts: Drift[]; corrections: Correction[] } {
  const { study } = buildStudy(sources, { ...options, corrections: [] });
  const drifts = estimateDrift(study, set, by);
  return { drifts, corrections: correctionsFor(study, drifts) };
}

async function signalsOf(name: string, content: Blob): Promise<Int32Array[] | undefined> {
  const trace = readTrace(name, new Uint8Array(await content.arrayBuffer()));
  return trace.ok ? trace.value.signals.map(withoutBaseline) : undefined;
}

/** The heavy work. Every job is a pure function, so a worker can be ended at any time. */
export const JOBS = {
  readProjectFile,
  readProject,
  writeProject,
  projectFromParts,
  readReferenceFiles,
  buildStudy,
  previewDraft,
  startDraft,
  applyDraft,
  groupUnits,
  lookAlikes,
  findDrift,
  signalsOf,
  findIndividuals,
  makeReport,
  proposeSpecies,
  reviewList,
  buildUnits,
  summarisePresence,
  presenceWorkbook,
  writeWorkbook,
  compare: compareWithProgress,
};

/** The jobs by name. */
export type Jobs = typeof JOBS;
