import {
  DEFAULT_GROUPING,
  emptyUnit,
  nextUnitNumber,
  unitLabel,
  type Grouping,
} from '@core/model/reference-set';
import { sortUnits } from '@core/reference/combine';
import { typeInto, type Field } from '@core/reference/reference-draft';
import { changeUnit, insertUnit, removeUnits } from '@core/reference/reference-edits';
import { editUnits, type UnitEdit } from '@core/reference/table-edits';
import { tell } from './questions';
import * as reference from './reference';
import { announce } from './tasks';

/** Takes what was typed into a field of sizes or bounds. */
export function type(field: Field, text: string): void {
  const topic = JSON.stringify(field);
  reference.edit((draft) => typeInto(draft, field, text), { topic, changedUnit: field.unitId });
}

/** Gives a unit its name. */
export function rename(id: string, name: string): void {
  reference.edit(({ set }) => ({ set: changeUnit(set, id, (unit) => ({ ...unit, name })) }), {
    topic: `name ${id}`,
    changedUnit: id,
  });
}

/** Adds an empty unit at the end, and shows it. */
export function add(): void {
  const { set } = reference.draft()!;
  const unit = emptyUnit(String(nextUnitNumber(set.units)), set.valueSets.length);
  reference.edit(() => ({ set: insertUnit(set, unit, set.units.length) }), {
    changedUnit: unit.id,
  });
  reference.select(unit.id);
}

/** Adds a copy after a unit, and shows it. */
export function duplicate(id: string): void {
  const { set, typed } = reference.draft()!;
  const at = set.units.findIndex((unit) => unit.id === id);
  const copy = { ...set.units[at]!, id: String(nextUnitNumber(set.units)) };
  const copiedTexts = typed
    .filter(({ unitId }) => unitId === id)
    .map((text) => ({ ...text, unitId: copy.id }));
  reference.edit(
    () => ({ set: insertUnit(set, copy, at + 1), typed: [...typed, ...copiedTexts] }),
    {
      changedUnit: copy.id,
    },
  );
  reference.select(copy.id);
}

/** Deletes a unit, and shows its neighbour. */
export function remove(id: string): void {
  const { set, typed } = reference.draft()!;
  const at = set.units.findIndex((unit) => unit.id === id);
  const rest = removeUnits(set, new Set([id]));
  reference.edit(() => ({ set: rest, typed: typed.filter(({ unitId }) => unitId !== id) }), {
    changedUnit: id,
  });
  reference.select((rest.units[at] ?? rest.units.at(-1))?.id);
  announce(`Deleted ${unitLabel(set.units[at]!)}. Undo brings it back.`);
}

/** Takes cells that were typed or pasted into the table of units. */
export function editCells(edits: readonly UnitEdit[]): void {
  const edited = editUnits(reference.draft()!, edits);
  if (edited.ok) reference.edit(() => edited.value);
  else void tell('Nothing was changed', [edited.problem]);
}

/** Orders the units. */
export function sort(by: 'name' | 'id'): void {
  reference.edit(({ set }) => ({ set: sortUnits(set, by) }));
}

/** Changes how the units are grouped. */
export function regroup(changes: Partial<Grouping>): void {
  reference.edit(
    ({ set }) => ({
      set: { ...set, grouping: { ...DEFAULT_GROUPING, ...set.grouping, ...changes } },
    }),
    { topic: `grouping ${Object.keys(changes).join()}` },
  );
}
