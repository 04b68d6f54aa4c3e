import { listed, listedQuoted, naturalOrder } from '../model/phrases';
import type { Problem } from '../model/problem';
import { nextUnitNumber, type LoadedSet, type ReferenceSet } from '../model/reference-set';
import { addValueSets } from './reference-edits';

/** What becomes of an added unit whose id is in use: a new id, left out, or put in the other's place. */
export const CLASH_CHOICES = ['renumber', 'skip', 'replace'] as const;

/** A way to settle an id that is in use. */
export type OnClash = (typeof CLASH_CHOICES)[number];

/** The ids that two sets both have. */
export function clashingIds(set: ReferenceSet, added: ReferenceSet): string[] {
  const ids = new Set(set.units.map(({ id }) => id));
  return added.units.map(({ id }) => id).filter((id) => ids.has(id));
}

/** A set with another's units added. They keep the bounds that they had, and value sets go by name. */
export function combineSets(set: ReferenceSet, added: ReferenceSet, onClash: OnClash): LoadedSet {
  const taken = new Set(set.valueSets.flatMap(({ indicators }) => indicators));
  const further = added.valueSets
    .filter(
      ({ name }, at) =>
        !set.valueSets.some((own) => own.name === name) &&
        added.units.some(({ fragments }) => fragments[at]!.length > 0),
    )
    .map((valueSet) => ({
      ...valueSet,
      indicators: valueSet.indicators.filter((indicator) => !taken.has(indicator)),
    }));
  const wide = addValueSets(set, further);
  const places = wide.valueSets.map(({ name }) =>
    added.valueSets.findIndex((other) => other.name === name),
  );
  const ownBounds =
    added.defaultBounds === set.defaultBounds ? {} : { bounds: added.defaultBounds };
  const units = new Map(wide.units.map((unit) => [unit.id, unit]));
  const clashes = new Set(clashingIds(set, added));
  const notes: string[] = [];
  let next = nextUnitNumber([...set.units, ...added.units]);
  for (const unit of added.units) {
    const id = clashes.has(unit.id) && onClash === 'renumber' ? String(next++) : unit.id;
    if (clashes.has(unit.id)) notes.push(id === unit.id ? id : `${unit.id} → ${id}`);
    if (clashes.has(unit.id) && onClash === 'skip') continue;
    units.set(id, {
      ...unit,
      ...(!unit.bounds && ownBounds),
      id,
      fragments: places.map((at) => unit.fragments[at] ?? []),
    });
  }

  const fate = {
    renumber: 'got new ids',
    skip: 'were left out',
    replace: 'replaced the earlier ones',
  }[onClash];
  const problems: Problem[] = [];
  if (notes.length > 0)
    problems.push({
      code: 'id-clash',
      severity: 'warning',
      what: `Added units whose ids were in use ${fate}: ${listed(notes, 20)}.`,
    });
  if (further.length > 0 && set.valueSets.length > 0) {
    problems.push({
      code: 'new-value-sets',
      severity: 'warning',
      what: `The added units bring value sets that the set did not have: ${listedQuoted(further.map(({ name }) => name))}.`,
    });
  }
  return { set: { ...wide, units: [...units.values()] }, problems };
}

/** The set ordered by name, unnamed units last, or by id as a number. */
export function sortUnits(set: ReferenceSet, by: 'name' | 'id'): ReferenceSet {
  return {
    ...set,
    units: set.units.toSorted(
      (a, b) => Number(a[by] === '') - Number(b[by] === '') || naturalOrder(a[by], b[by]),
    ),
  };
}
