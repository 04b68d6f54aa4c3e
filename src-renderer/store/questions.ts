import type { ChosenColumns } from '@core/formats/peaks/layout';
import type { Preview } from '@core/formats/peaks/read-peak-table';
import type { Problem } from '@core/model/problem';
import type { ReferenceSet, ReferenceUnit } from '@core/model/reference-set';
import type { Sizing, SizingSettings } from '@core/model/sizing';
import type { Study } from '@core/model/study';
import type { ImportDraft } from '@core/samples/assistant/import-draft';
import type { StudyOptions } from '@core/samples/build-study';
import type { Correction } from '@core/samples/steps/drift-correction';
import { createStore } from 'zustand';
import type { OpenFile } from './files';
import * as windows from './windows';

/** Each kind of dialog, with what it shows and what it answers. Dismissing answers undefined. */
export interface Dialogs {
  choice: {
    props: {
      title: string;
      text?: string;
      problems?: readonly Problem[];
      /** The first is the default. */
      choices?: readonly string[];
      /** Leaves Cancel out, where no answer is the safe one. */
      insist?: boolean;
    };
    answer: string;
  };
  import: {
    props: { files: readonly OpenFile[]; draft: ImportDraft; othersWaiting: number };
    answer: { draft: ImportDraft; forOthers: boolean };
  };
  build: { props: { study: Study }; answer: ReferenceSet };
  addSample: { props: { study: Study; sample: number }; answer: ReferenceSet };
  drift: {
    props: {
      files: readonly OpenFile[];
      options: StudyOptions;
      set: ReferenceSet;
      columns: readonly string[];
    };
    answer: readonly Correction[];
  };
  sizing: {
    props: { sizing: Sizing; dyes: readonly string[]; others: number };
    answer: { settings: SizingSettings; forAll: boolean };
  };
  plate: { props: { files: readonly OpenFile[] }; answer: string };
  individuals: { props: { study: Study }; answer: ReferenceSet };
  subset: { props: { set: ReferenceSet }; answer: readonly ReferenceUnit[] };
  columns: {
    props: { file: string; problem?: Problem; preview: Preview; othersWaiting: boolean };
    answer: { columns: ChosenColumns; forOthers: boolean; remember: boolean };
  };
}

/** A dialog that waits for its answer. */
export interface Question<Kind extends keyof Dialogs = keyof Dialogs> {
  readonly id: number;
  readonly kind: Kind;
  readonly window: string;
  readonly props: Dialogs[Kind]['props'];
  readonly answer: (answer?: Dialogs[Kind]['answer']) => void;
}

/** The open dialogs, oldest first. */
export const store = createStore(() => ({ questions: [] as readonly Question[] }));

let lastId = 0;

/** Shows a dialog, by default in the window in front, and waits for its answer. */
export function ask<Kind extends keyof Dialogs>(
  kind: Kind,
  props: Dialogs[Kind]['props'],
  window = windows.store.getState().front,
): Promise<Dialogs[Kind]['answer'] | undefined> {
  const place = windows.find(window) ? window : 'main';
  windows.show(place);
  return new Promise((resolve) => {
    const id = ++lastId;
    const answer: Question['answer'] = (value) => {
      store.setState(({ questions }) => ({
        questions: questions.filter((other) => other.id !== id),
      }));
      resolve(value);
    };
    store.setState(({ questions }) => ({
      questions: [...questions, { id, kind, window: place, props, answer }],
    }));
  });
}

/** Asks whether to go ahead with something. */
export async function confirm(title: string, text: string, action: string): Promise<boolean> {
  return (await ask('choice', { title, text, choices: [action] })) === action;
}

/** Shows problems, and waits until they have been seen. */
export async function tell(title: string, problems: readonly Problem[]): Promise<void> {
  await ask('choice', { title, problems });
}

/** Dismisses the dialogs of a window that has closed. */
export function dismissIn(window: string): void {
  for (const question of store.getState().questions)
    if (question.window === window) question.answer();
}
