import type { Problem } from '@core/model/problem';
import { createStore } from 'zustand';
import type { Dialogs } from '../workspace/dialogs';
import * as windows from './windows';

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

/** Shows problems, and waits until they have been seen. */
export async function tell(title: string, problems: readonly Problem[]): Promise<void> {
  await ask('choice', { title, problems });
}

/** Dismisses the dialogs of a window that has closed. */
export function dismissIn(window: string): void {
  for (const question of store.getState().questions)
    if (question.window === window) question.answer();
}

/** Whether a dialog waits for an answer. If so, it is brought to the front. */
export function mustAnswerFirst(): boolean {
  const [question] = store.getState().questions;
  if (question) windows.show(question.window);
  return question !== undefined;
}
