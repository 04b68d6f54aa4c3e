import type { AppEvent } from '@contract/channels';
import { isProjectPath } from '@core/model/paths';
import { listen, request } from './bridge';
import * as commands from './commands';
import * as files from './files';
import * as opening from './opening';
import * as project from './project';
import * as projectFiles from './project-files';
import * as questions from './questions';
import * as recovery from './recovery';
import * as reference from './reference';
import * as referenceFiles from './reference-files';
import * as rereading from './rereading';
import * as results from './results';
import * as review from './review';
import * as settings from './settings';
import * as study from './study';
import * as studyOptions from './study-options';
import * as tasks from './tasks';
import * as windows from './windows';

/** Files named at launch wait until the question about earlier work has been answered. */
let recovered: Promise<void> = Promise.resolve();

async function quit(): Promise<void> {
  // Leaving while the earlier work is on offer keeps it for the next start.
  if (recovery.onOffer()) return request('app.quit');
  if (commands.mustAnswerFirst()) return;
  windows.store.setState({ front: 'main' });
  if (!(await projectFiles.settleChanges())) return;
  await recovery.discard();
  await request('app.quit');
}

function handle(event: AppEvent): void {
  switch (event.kind) {
    case 'command':
      return commands.run(event.id, event.window);
    case 'load-recent':
      return void (
        commands.mustAnswerFirst() ||
        (isProjectPath(event.path) ? projectFiles.open : referenceFiles.load)(event.path)
      );
    case 'open':
      return void recovered.then(() => opening.open(event.chosen));
    case 'window-focused':
      return windows.store.setState({ front: event.window });
    case 'window-closed':
      questions.dismissIn(event.window);
      return results.forget(event.window);
    case 'close-requested':
      return void quit();
  }
}

let menuShown = '';

function updateMenus(): void {
  const facts = commands.currentFacts();
  const state = {
    facts,
    results: results.store.getState().results.map(({ window, title }) => ({ window, title })),
  };
  if (JSON.stringify(state) === menuShown) return;
  menuShown = JSON.stringify(state);
  commands.store.setState(facts);
  void request('menu.update', state);
}

/** Says that something failed which should not have, so that it does not pass unseen. */
export function reportBug(error: unknown): void {
  // Harmless browser warnings, such as a late resize notification, come without an error.
  if (!error || questions.store.getState().questions.length > 2) return;
  const what = (error as Partial<Error>).message ?? 'No reason was given.';
  const fix =
    'This is a fault in Fragmatic. Your files are unchanged; save your work and try again.';
  void questions.tell('That did not work', [{ code: 'bug', severity: 'error', what, fix }]);
}

/** Loads the settings, and connects the stores to each other and to the main process. */
export async function start(): Promise<void> {
  const starting = request('app.start');
  recovered = starting.then(recovery.offer);
  listen(handle);
  const { problems, ...known } = await starting;
  settings.store.setState(known);
  for (const { store } of [files, reference, settings, studyOptions])
    store.subscribe(study.refresh);
  for (const { store } of [files, reference, results, tasks, project]) store.subscribe(updateMenus);
  for (const { store } of [files, reference, settings, studyOptions, review, results])
    store.subscribe(project.refresh);
  for (const { store } of [files, reference, settings, studyOptions, review, results, project])
    store.subscribe(recovery.schedule);
  settings.store.subscribe((now, before) => {
    if (now.settings.sizeColumn !== before.settings.sizeColumn) rereading.followSizeColumn();
  });
  files.store.subscribe((now, before) => {
    if (now.files.length === 0 && before.files.length > 0) studyOptions.reset();
  });
  updateMenus();
  if (problems.length > 0) void questions.tell('The settings were reset', problems);
}
