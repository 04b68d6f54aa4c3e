import { genalexTable } from '@core/outputs/samples/genalex-table';
import { geneMapperRows } from '@core/outputs/samples/genemapper-table';
import { setAsideRows } from '@core/outputs/samples/peak-rows';
import { summaryRows } from '@core/outputs/samples/sample-summary';
import { samplesPair } from '@core/outputs/samples/trampr-pair';
import type { Samples } from '@core/project/engine/samples';
import { OpenProject } from '../open-project';
import { settleMappings } from './map-runs';
import { saveSheet, saveTable, saveTramprPair } from './save-tables';

/** The samples, once every file has its own; else undefined, after saying why. */
async function wholeStudy(open: OpenProject): Promise<Samples | undefined> {
  await settleMappings(open);
  const samples = await open.samples();
  const errors = samples.problems.filter(({ severity }) => severity === 'error');
  if (errors.length === 0 && samples.study.size.length > 0) return samples;
  await open.tell(
    'Nothing was exported, because not every file has its samples and value sets',
    errors.length > 0 ? errors : samples.problems,
  );
  return undefined;
}

/** Saves the samples as TRAMPR's two files. */
export async function exportPair(open: OpenProject): Promise<void> {
  const samples = await wholeStudy(open);
  if (samples)
    await saveTramprPair(open, 'samples.csv', samplesPair(samples.sources, samples.study));
}

/** Saves the samples' genotypes for GenAlEx. */
export async function exportGenalex(open: OpenProject): Promise<void> {
  const samples = await wholeStudy(open);
  if (samples)
    await saveSheet(
      open,
      'matrix',
      'genalex.csv',
      genalexTable(
        samples.sources.map(({ peaks }) => peaks),
        samples.study,
      ),
    );
}

/** Saves the peaks of the open files as one GeneMapper sizing table. */
export async function exportGeneMapper(open: OpenProject): Promise<void> {
  const samples = await open.samples();
  await saveTable(
    open,
    'genemapper.txt',
    geneMapperRows(
      samples.sources.map(({ table }) => table),
      samples,
    ),
  );
}

/** Saves each sample's peak counts and info. */
export async function exportSummary(open: OpenProject): Promise<void> {
  await saveTable(open, 'summary.csv', summaryRows((await open.samples()).study, true));
}

/** Saves every row that is set aside, with its reason. */
export async function exportRowsSetAside(open: OpenProject): Promise<void> {
  const samples = await open.samples();
  await saveTable(open, 'rows-set-aside.csv', setAsideRows(samples.sources, samples));
}
