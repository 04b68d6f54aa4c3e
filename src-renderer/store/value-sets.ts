import { STARTING_BOUNDS } from '@core/model/bounds';
import { count, quoted } from '@core/model/phrases';
import type { ValueSet } from '@core/model/value-set';
import type { ReferenceDraft } from '@core/reference/reference-draft';
import { addValueSets, removeValueSet } from '@core/reference/reference-edits';
import { confirm } from './questions';
import * as reference from './reference';
import * as settings from './settings';
import * as study from './study';

/** The active set's value sets or, with no set, the settings'. */
export function inForce(): readonly ValueSet[] {
  return reference.draft()?.set.valueSets ?? settings.store.getState().settings.valueSets;
}

/** The settings follow every edit, so that the next start has the value sets last worked on. */
function edit(change: (draft: ReferenceDraft) => Partial<ReferenceDraft>, topic?: string): void {
  if (reference.draft()) {
    reference.edit(change, { topic });
    settings.change({ valueSets: inForce() });
  } else {
    const standIn = { valueSets: inForce(), defaultBounds: STARTING_BOUNDS, units: [] };
    settings.change({ valueSets: change({ set: standIn, typed: [] }).set!.valueSets });
  }
}

/** Adds value sets; by default one with a name to be replaced. */
export function add(added?: readonly ValueSet[]): void {
  let number = inForce().length + 1;
  while (inForce().some(({ name }) => name === `Value set ${number}`)) number++;
  edit(({ set }) => ({
    set: addValueSets(set, added ?? [{ name: `Value set ${number}`, indicators: [] }]),
  }));
}

/** Changes a value set. Its fragments stay with it. */
export function change(at: number, changes: Partial<ValueSet>): void {
  edit(
    ({ set }) => ({
      set: { ...set, valueSets: set.valueSets.with(at, { ...set.valueSets[at]!, ...changes }) },
    }),
    `value set ${at} ${Object.keys(changes).join()}`,
  );
}

/** Deletes a value set, after asking if units have fragments in it. */
export async function remove(at: number): Promise<void> {
  const doomed = inForce()[at]!;
  const holders =
    reference.draft()?.set.units.filter(({ fragments }) => fragments[at]!.length > 0) ?? [];
  if (holders.length > 0) {
    const text = `Its fragments in ${count(holders.length, 'unit')} are deleted with it. You can undo this.`;
    if (!(await confirm(`Delete the value set ${quoted(doomed.name)}?`, text, 'Delete'))) return;
    if (inForce()[at] !== doomed) return;
  }
  edit(({ set, typed }) => ({
    set: removeValueSet(set, at),
    typed: typed
      .filter(({ part }) => part !== at)
      .map((text) =>
        text.part !== 'bounds' && text.part > at ? { ...text, part: text.part - 1 } : text,
      ),
  }));
}

/** The value sets that a new set starts with: those in force, and those that the samples have. */
export async function forNewSet(): Promise<ValueSet[]> {
  const { study: open, placements } = await study.current();
  const own =
    placements.length > 0 && placements.every(({ by }) => by !== 'indicator') ? [] : inForce();
  const fed = open.valueSets.filter(({ name }) => !own.some((other) => other.name === name));
  return [...own, ...fed.map((valueSet) => ({ ...valueSet, indicators: [] }))];
}
