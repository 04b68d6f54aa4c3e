import { OpenProject } from '../open-project';
import { viewWithin } from '../state';
import { endUndoStep } from './undo';

/** Shows a file's tab, and optionally one of its samples. */
export function showFile(open: OpenProject, fileId: string, sampleId?: string): void {
  open.update({
    view: viewWithin({ ...open.state.view, fileId, sampleId, listing: false }, open.project),
  });
}

/** Shows the list of all samples in place of a file, or the file again. */
export function toggleSampleList(open: OpenProject): void {
  open.look({ listing: !open.state.view.listing, selection: [] });
}

/** Notes which samples are selected in the list. */
export function selectSamples(open: OpenProject, selection: readonly string[]): void {
  open.look({ selection });
}

/** Shows a unit in the reference window. */
export function showUnit(open: OpenProject, unitId: string | undefined): void {
  endUndoStep(open);
  open.look({ unitId });
}

/** Shows or hides the panel of problems. */
export function showProblems(open: OpenProject, problemsShown: boolean): void {
  open.look({ problemsShown });
}
