import { OpenProject } from '../open-project';
import { afterRedo, afterUndo, nextChange, type Direction, type Subject } from '../undo-history';

/** Undoes or redoes a change: the last one, or the last to some subjects. */
export function undoOrRedo(
  open: OpenProject,
  direction: Direction,
  subjects?: readonly Subject[],
): void {
  const { history } = open.state;
  const at = nextChange(history, direction, subjects);
  if (at < 0)
    return open.tasks.announce(`Nothing to ${direction}${subjects ? ' in this window' : ''}`);
  const { label, unitIds = [] } = (direction === 'undo' ? history.past : history.future)[at]!;
  const changed = direction === 'undo' ? afterUndo(history, at) : afterRedo(history);
  if (!changed)
    return open.tasks.announce(
      `${label} was followed by other changes. Undo in the main window takes them back in turn.`,
    );
  open.changeCount++;
  open.setHistory(changed);
  const units = open.project.reference?.set.units ?? [];
  const unitId = unitIds.find((id) => units.some((unit) => unit.id === id));
  if (unitId !== undefined) open.look({ unitId });
  open.tasks.announce(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`);
}

/** Ends the run of changes that would be undone together. */
export function endUndoStep(open: OpenProject): void {
  const { history } = open.state;
  if (history.openTopic !== undefined)
    open.update({ history: { ...history, openTopic: undefined } });
}
