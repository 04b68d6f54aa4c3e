import { group as groupBy, range } from 'd3-array';
import { indexFragments } from '../../matching/fragment-index';
import { Partition } from '../../model/partition';
import {
  DEFAULT_GROUPING,
  fragmentCount,
  type Grouping,
  type ReferenceSet,
} from '../../model/reference-set';
import type { Rows } from '../../model/table';
import { agglomerate, type Space } from './agglomerate';
import { UnitDistances } from './unit-distance';

/** A set's units in clusters and groups, both numbered from 0 by first appearance. */
export interface Groups {
  readonly cluster: Uint32Array;
  readonly group: Uint32Array;
  /** For each group; empty where no member has a name. */
  readonly names: readonly string[];
}

/** What to call a group in a heading. */
export function groupLabel({ names }: Groups, group: number): string {
  return names[group] || `Group ${group + 1}`;
}

function clusterUnits(set: ReferenceSet, { distance, linkage, cut }: Grouping): Partition {
  // Copies of one profile are clustered as one item, so that thousands of them cost nothing.
  const copies = [
    ...groupBy(set.units.keys(), (at) =>
      fragmentCount(set.units[at]!) > 0 ? set.units[at]!.fragments.join(';') : at,
    ).values(),
  ];
  const distances = new UnitDistances(
    indexFragments({ ...set, units: copies.map(([at]) => set.units[at!]!) }),
    distance,
  );
  const partition = new Partition(set.units.length);
  const join = (a: number, b: number): void => partition.join(copies[a]![0]!, copies[b]![0]!);
  for (const same of copies) for (const unit of same) partition.join(same[0]!, unit);
  if (linkage === 'single') {
    for (const item of copies.keys())
      for (const other of distances.neighbours(item, cut)) join(item, other);
    return partition;
  }
  const space: Space = {
    weights: copies.map(({ length }) => length),
    between: (a, b) => distances.between(a, b),
    neighbours: (item) => distances.neighbours(item, cut),
  };
  for (const { a, b } of agglomerate(space, linkage, cut)) join(a, b);
  return partition;
}

/** Clusters the units by their profiles, and joins the clusters that share a name. */
export function groupUnits(set: ReferenceSet): Groups {
  const partition = clusterUnits(set, set.grouping ?? DEFAULT_GROUPING);
  const cluster = partition.numbered();
  const namesakes = groupBy(set.units.keys(), (at) => set.units[at]!.name.trim());
  namesakes.delete('');
  for (const units of namesakes.values()) for (const unit of units) partition.join(units[0]!, unit);
  const group = partition.numbered();
  const names = range(new Set(group).size).map((): string[] => []);
  for (const [name, [unit]] of namesakes) names[group[unit!]!]!.push(name);
  const { compare } = new Intl.Collator('en');
  return { cluster, group, names: names.map((own) => own.sort(compare).join(', ')) };
}

/** Each unit with its cluster and group, counted from 1. */
export function* groupRows({ units }: ReferenceSet, { cluster, group, names }: Groups): Rows {
  yield ['unit_id', 'unit', 'cluster', 'group', 'group_name'];
  for (const [at, { id, name }] of units.entries())
    yield [id, name, cluster[at]! + 1, group[at]! + 1, names[group[at]!]];
}
