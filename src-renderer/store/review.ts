import { withDecisions } from '@core/analyses/decisions';
import { writeRss } from '@core/formats/reference/write-rss';
import type { Comparison } from '@core/matching/comparison';
import { concerns, decisionOn, type Decision } from '@core/model/decision';
import type { ReferenceUnit } from '@core/model/reference-set';
import type { Sample } from '@core/model/study';
import { matchRows } from '@core/outputs/results/result-tables';
import { createStore } from 'zustand';
import { inWorker } from '../worker/in-worker';
import * as results from './results';
import type { Result } from './results';
import * as saving from './saving';
import * as settings from './settings';
import * as study from './study';
import * as tasks from './tasks';

/** Every decision of the study. They apply to each comparison that has their sample and unit. */
export const store = createStore(() => ({ decisions: [] as readonly Decision[] }));

/** Accepts or rejects a pair, or with no verdict takes the decision back. Every open result follows. */
export function decide(
  sample: Sample,
  unit: ReferenceUnit,
  verdict?: Decision['verdict'],
  reason = '',
): void {
  const others = store.getState().decisions.filter((decision) => !concerns(decision, sample, unit));
  const decisions = verdict ? [...others, decisionOn(sample, unit, verdict, reason)] : others;
  store.setState({ decisions });
  results.store.setState(({ results: open }) => ({
    results: open.map((result) => ({
      ...result,
      comparison: withDecisions(result.comparison, decisions),
    })),
  }));
}

/** Saves the list of matches with their evidence. */
export async function saveMatches(comparison: Comparison): Promise<void> {
  const path = await saving.choosePath('table', 'matches.csv');
  const groups =
    path &&
    (await tasks.run('Grouping the units', (control) =>
      inWorker('groupUnits', [comparison.set], control),
    ));
  const total = comparison.results.reduce((sum, { matches }) => sum + matches.length, 0);
  if (groups) await saving.writeTable(path, matchRows(comparison, groups), total);
}

/** Saves a result's report. */
export async function saveReport({ comparison, inputs }: Result): Promise<void> {
  const path = await saving.choosePath('report', 'report.html');
  if (!path) return;
  const contents = [
    ...inputs.files.map(({ name, content }) => [name, content] as const),
    inputs.setChecksum
      ? ([inputs.setName, inputs.setChecksum] as const)
      : ([
          `${inputs.setName}, as an .rss would hold it`,
          new Blob([writeRss(inputs.set)]),
        ] as const),
  ];
  const { version } = settings.store.getState();
  await saving.writeMade(path, (control) =>
    inWorker(
      'makeReport',
      [
        comparison,
        inputs.files.map((file) => ({ ...study.sourceOf(file), run: file.table.run })),
        inputs.options,
        contents,
        version,
      ],
      control,
    ),
  );
}
