import type { Settings } from '@contract/settings';
import type { Comparison } from '@core/matching/comparison';
import { matchSettingsOf } from '@core/matching/match-settings';
import type { Problem } from '@core/model/problem';
import type { ReferenceSet } from '@core/model/reference-set';
import { provenanceOf } from '@core/outputs/results/result-settings';
import {
  entriesWithout,
  entryKey,
  resultEntries,
  type ResultEntry,
} from '@core/outputs/results/result-text';
import { record, startHistory, undoOrRedo, type History } from '@core/project/history';
import type { SavedComparison } from '@core/project/project';
import type { StudyOptions } from '@core/samples/build-study';
import { createStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { OpenFile } from './files';
import * as windows from './windows';

/** What a result was made from, as that then was. */
export interface ResultInputs extends SavedComparison {
  readonly files: readonly OpenFile[];
}

/** A comparison in its window. */
export interface Result {
  /** The name of its window. */
  readonly window: string;
  readonly title: string;
  readonly comparison: Comparison;
  readonly inputs: ResultInputs;
  /** What was in doubt about its files. */
  readonly doubts: readonly Problem[];
  /** The blocks of the detailed view, with the place of the last deletion. */
  readonly entries: History<{
    readonly list: readonly ResultEntry[];
    readonly deleted: readonly string[];
    readonly changedAt: number;
  }>;
  /** The block in view. */
  readonly at: number;
}

/** The open results, oldest first. */
export const store = createStore(() => ({ results: [] as readonly Result[] }));

let lastNumber = 0;

function update(window: string, changes: (result: Result) => Partial<Result>): void {
  const results = store.getState().results.map((result) => {
    if (result.window !== window) return result;
    const changed = { ...result, ...changes(result) };
    return {
      ...changed,
      at: Math.max(0, Math.min(changed.at, changed.entries.present.list.length - 1)),
    };
  });
  store.setState({ results });
}

function entriesOf({ deleted }: ResultInputs, comparison: Comparison): Result['entries'] {
  const all = startHistory({
    list: resultEntries(comparison),
    deleted: [] as readonly string[],
    changedAt: 0,
  });
  return deleted.length > 0
    ? record(all, { list: entriesWithout(comparison, deleted), deleted, changedAt: 0 })
    : all;
}

/** Opens a comparison in a new window. */
export function open(
  inputs: ResultInputs,
  comparison: Comparison,
  doubts: readonly Problem[],
): void {
  const window = `result-${++lastNumber}`;
  const result = {
    window,
    title: `Results ${lastNumber}: ${inputs.subject}`,
    comparison,
    inputs,
    doubts,
    entries: entriesOf(inputs, comparison),
    at: 0,
  };
  store.setState(({ results }) => ({ results: [...results, result] }));
  // Opening a window is itself slow, so it gets a task of its own.
  setTimeout(
    () => store.getState().results.some((open) => open.window === window) && windows.show(window),
  );
}

/** Puts another comparison of the same samples in a window, which stays at its sample. */
export function replace(window: string, inputs: ResultInputs, comparison: Comparison): void {
  const entries = entriesOf(inputs, comparison);
  update(window, (before) => ({
    inputs,
    comparison,
    entries,
    at: entries.present.list.findIndex(
      ({ sample }) => sample === before.entries.present.list[before.at]?.sample,
    ),
  }));
}

/** All that is needed to make a result again as it now stands. */
export function inputsOf({ inputs, entries }: Result): ResultInputs {
  return { ...inputs, deleted: entries.present.deleted };
}

/** Forgets the result of a window that has closed. */
export function forget(window: string): void {
  store.setState(({ results }) => ({
    results: results.filter((result) => result.window !== window),
  }));
}

/** Shows a block of the detailed view. */
export function goTo(window: string, at: number): void {
  update(window, () => ({ at }));
}

/** Deletes the block in view. */
export function deleteEntry(window: string): void {
  update(window, ({ comparison, entries, at }) => {
    const { list, deleted } = entries.present;
    return {
      entries: record(entries, {
        list: list.toSpliced(at, 1),
        deleted: [...deleted, entryKey(comparison, list[at]!)],
        changedAt: at,
      }),
    };
  });
}

/** Undoes or redoes a deletion, and shows its place. */
export function travel(window: string, direction: 'undo' | 'redo'): void {
  update(window, (result) => {
    const entries = undoOrRedo(result.entries, direction);
    if (entries === result.entries) return {};
    return { entries, at: (direction === 'undo' ? result.entries : entries).present.changedAt };
  });
}

/** Which of a result's inputs are no longer as they were. */
export function changedSince(
  { inputs, comparison }: Result,
  now: {
    files: readonly OpenFile[];
    options: Partial<StudyOptions>;
    set: ReferenceSet | undefined;
    settings: Settings;
  },
): string[] {
  const open = new Map(now.files.map((file) => [file.id, file]));
  const used = new Set(
    comparison.results.flatMap(({ sample }) => comparison.study.samples[sample]!.files),
  );
  const sameFile = (then: OpenFile, at: number): boolean =>
    !used.has(at) ||
    (['table', 'mapping', 'info', 'namesakes', 'failure'] as const).every(
      (part) => open.get(then.id)?.[part] === then[part],
    );
  const shaping = (options: Partial<StudyOptions>): string =>
    JSON.stringify(provenanceOf('', options));
  return [
    ...(inputs.files.every(sameFile) && shaping(now.options) === shaping(inputs.options)
      ? []
      : ['the samples']),
    ...(now.set === inputs.set ? [] : ['the reference set']),
    ...(shallow(matchSettingsOf(now.settings), inputs.settings) ? [] : ['the settings']),
  ];
}
