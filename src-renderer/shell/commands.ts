import { waitingFor, type CommandId } from '@contract/commands';
import { kindOfWindow, type WindowKind } from '@contract/windows';
import { factsOf } from '../workspace/facts';
import type { WorkspaceState } from '../workspace/state';
import type { Direction, Subject } from '../workspace/undo-history';
import { request } from './bridge';
import { workspace } from './main-workspace';
import * as questions from './questions';
import * as windows from './windows';

/** What each kind of window undoes. The main window undoes everything, in turn. */
const UNDONE_IN: Record<WindowKind, readonly Subject[] | undefined> = {
  main: undefined,
  reference: ['set'],
  settings: ['set', 'settings'],
  result: ['results'],
  manual: [],
};

const TEXT_FIELD = 'textarea, input[type=text], input[type=search]';
/**
 * The fields in which Undo takes back a change to the project or to a dialog's draft, and not only
 * keystrokes: those marked `data-undo`, and a `LiveField` with a valid text outside a dialog.
 */
const UNDOES_CHANGES = '[data-undo], [data-live][aria-invalid=false]:not([role=dialog] *)';

function undoIn(window: string, direction: Direction): unknown {
  const focused = windows.find(window)?.document.activeElement;
  if (focused?.matches(TEXT_FIELD) && !focused.matches(UNDOES_CHANGES))
    return request('window.editText', direction);
  if (questions.store.getState().questions.length > 0)
    return windows
      .find(window)
      ?.dispatchEvent(new CustomEvent('dialog-undo', { detail: direction }));
  return workspace.history.undoOrRedo(direction, UNDONE_IN[kindOfWindow(window) ?? 'main']);
}

function showAbout(): unknown {
  const electron = /Electron\/([\d.]+)/.exec(navigator.userAgent)?.[1];
  return questions.ask('choice', {
    title: `Fragmatic ${workspace.store.getState().version}`,
    text: `Finds known species and individuals in DNA fragment profiles. Free software under the MIT licence, running on Electron ${electron}. It never uses the network.`,
  });
}

/** Saves the simulated study as files. */
async function saveExample(): Promise<void> {
  const saved = await request('example.save');
  if (!saved.ok) return questions.tell('The example files were not saved', [saved.problem]);
  if (saved.value)
    await questions.ask('choice', {
      title: 'The example files are saved',
      text: `They are in ${saved.value}. The data are simulated.`,
    });
}

const { projects, files, view, mapping, samples, traces, set, units, results } = workspace;
const state = (): WorkspaceState => workspace.store.getState();

const HANDLERS: Record<CommandId, (window: string) => unknown> = {
  'file.open': () => projects.chooseAndOpen(),
  'file.openFolder': () => projects.chooseAndOpen('folder'),
  'file.example': () => projects.openExample(),
  'file.close': () => files.closeFiles([state().view.fileId]),
  'file.closeAll': () => files.closeFiles(state().project.files.map(({ id }) => id)),
  'project.open': () => projects.chooseAndOpenProject(),
  'project.save': () => projects.saveProject(),
  'project.saveAs': () => projects.saveProject(true),
  'project.close': () => projects.closeProject(),
  'edit.undo': (window) => undoIn(window, 'undo'),
  'edit.redo': (window) => undoIn(window, 'redo'),
  'view.settings': () => windows.show('settings'),
  'page.files': () => view.showPage('files'),
  'page.samples': () => view.showPage('samples'),
  'page.clean-up': () => view.showPage('clean-up'),
  'page.species': () => view.showPage('species'),
  'page.community': () => view.showPage('community'),
  'page.export': () => view.showPage('export'),
  'page.panel': () => view.showPage('panel'),
  'page.genotypes': () => view.showPage('genotypes'),
  'page.individuals': () => view.showPage('individuals'),
  'samples.join': () => samples.chooseAndJoin(),
  'samples.import': () => mapping.openAssistant(state().view.fileId!),
  'samples.plate': () => traces.showPlate(),
  'samples.exportPair': () => samples.exportPair(),
  'samples.exportTable': () => samples.exportGeneMapper(),
  'reference.new': () => set.newSet(),
  'reference.load': () => set.chooseAndLoadSet(),
  'reference.save': () => set.saveSet(),
  'reference.saveAs': () => set.saveSet(true),
  'reference.edit': () => windows.show('reference'),
  'reference.build': () => units.addCleanSamples(),
  'reference.sequences': () => units.chooseSequences(),
  'reference.addSample': () => units.addSampleInView(),
  'reference.combine': () => units.addUnitsFromFile(),
  'reference.subset': () => units.keepSomeUnits(),
  'reference.exportTable': () => set.exportUnitTable(),
  'reference.exportPair': () => set.exportKnowns(),
  'compare.one': () => results.compareInView(),
  'compare.all': () => results.compareAll(),
  'compare.individuals': () => view.showPage('individuals'),
  // The window knows whether it shows the text or the overview.
  'result.save': (window) => windows.find(window)?.dispatchEvent(new Event('save-result')),
  'help.manual': () => windows.show('manual'),
  'help.examples': saveExample,
  'help.about': showAbout,
};

/** Carries out a command that was given in a window. */
export function run(id: CommandId, window: string): void {
  if (!id.startsWith('edit.')) windows.finishTyping(window);
  if (id === 'file.close' && window !== 'main') return windows.close(window);
  if (!id.startsWith('edit.') && id !== 'help.manual' && questions.mustAnswerFirst()) return;
  windows.store.setState({ front: window });
  const waiting = waitingFor(id, factsOf(state()));
  if (waiting) workspace.announce(waiting);
  else void HANDLERS[id](window);
}
