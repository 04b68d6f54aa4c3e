import { genalexTable } from '@core/outputs/samples/genalex-table';
import { geneMapperRows } from '@core/outputs/samples/genemapper-table';
import { samplesPair } from '@core/outputs/samples/trampr-pair';
import * as files from './files';
import { settleMappings } from './mapping-questions';
import { tell } from './questions';
import * as saving from './saving';
import * as study from './study';
import type { StudyState } from './study';

/** The samples, once every file has its own; else undefined, after saying why. */
async function wholeStudy(): Promise<StudyState | undefined> {
  await settleMappings(files.store.getState().files.map(({ id }) => id));
  const state = await study.current();
  const errors = state.problems.filter(({ severity }) => severity === 'error');
  if (errors.length === 0 && state.study.size.length > 0) return state;
  await tell(
    'Nothing was exported, because not every file has its samples and value sets',
    errors.length > 0 ? errors : state.problems,
  );
  return undefined;
}

/** Saves the samples as TRAMPR's two files. */
export async function exportPair(): Promise<void> {
  const state = await wholeStudy();
  if (state) await saving.savePair('samples.csv', samplesPair(state.sources, state.study));
}

/** Saves the samples' genotypes for GenAlEx. */
export async function exportGenalex(): Promise<void> {
  const state = await wholeStudy();
  if (state)
    await saving.saveSheet(
      'matrix',
      'genalex.csv',
      genalexTable(
        state.sources.map(({ table }) => table.peaks),
        state.study,
      ),
    );
}

/** Saves the peaks of the open files as one GeneMapper sizing table. */
export async function exportGeneMapper(): Promise<void> {
  const state = await study.current();
  await saving.saveTable(
    'genemapper.txt',
    geneMapperRows(
      state.sources.map(({ table }) => table),
      state,
    ),
  );
}
