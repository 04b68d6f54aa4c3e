import { range } from 'd3-array';
import type { Grouping } from '../../model/reference-set';

/** Two clusters joining, each named by its first item. The joint cluster goes on as `a`. */
export interface Merge {
  readonly a: number;
  readonly b: number;
  readonly height: number;
}

/** Items to cluster. No matrix of their distances is ever made. */
export interface Space {
  /** How many identical things each item stands for. */
  readonly weights: readonly number[];
  between(a: number, b: number): number;
  /** The other items that are within the cut of one. */
  neighbours(item: number): readonly number[];
}

function linked(
  { weights, ...space }: Space,
  linkage: Grouping['linkage'],
  ones: readonly number[],
  others: readonly number[],
  giveUpAt: number,
): number {
  let result = linkage === 'single' ? Infinity : 0;
  let pairs = 0;
  for (const one of ones) {
    for (const other of others) {
      const distance = space.between(Math.min(one, other), Math.max(one, other));
      const weight = weights[one]! * weights[other]!;
      if (linkage === 'complete' && distance > giveUpAt) return Infinity;
      result =
        linkage === 'average'
          ? result + distance * weight
          : linkage === 'single'
            ? Math.min(result, distance)
            : Math.max(result, distance);
      pairs += weight;
    }
  }
  return linkage === 'average' ? result / pairs : result;
}

/** Hierarchical clustering up to a height, by chains of nearest neighbours. Ties go to earlier items, as in R. */
export function agglomerate(space: Space, linkage: Grouping['linkage'], cut: number): Merge[] {
  const clusterOf = range(space.weights.length);
  const members = clusterOf.map((item) => [item]);
  const finished = new Uint8Array(members.length);
  const merges: Merge[] = [];

  const nearest = (cluster: number): { other: number; height: number } => {
    // Under complete linkage a partner is near every member, so any one member finds it.
    const scouts = linkage === 'complete' ? [cluster] : members[cluster]!;
    const candidates = new Set<number>();
    for (const scout of scouts)
      for (const item of space.neighbours(scout)) candidates.add(clusterOf[item]!);
    let best = { other: -1, height: cut };
    for (const other of candidates) {
      if (other === cluster || finished[other]) continue;
      const height = linked(
        space,
        linkage,
        members[Math.min(cluster, other)]!,
        members[Math.max(cluster, other)]!,
        best.height,
      );
      if (
        height < best.height ||
        (height === best.height && (best.other < 0 || other < best.other))
      )
        best = { other, height };
    }
    return best;
  };

  for (let first = 0; first < members.length; first++) {
    while (clusterOf[first] === first && !finished[first]) {
      const chain = [first];
      while (chain.length > 0) {
        const top = chain.at(-1)!;
        const { other, height } = nearest(top);
        const met = chain.indexOf(other);
        if (other < 0) finished[chain.pop()!] = 1;
        else if (met < 0) chain.push(other);
        else {
          const [a, b] = [Math.min(top, other), Math.max(top, other)];
          for (const item of members[b]!) clusterOf[item] = a;
          members[a] = members[a]!.concat(members[b]!);
          members[b] = [];
          merges.push({ a, b, height });
          chain.length = met;
        }
      }
    }
  }
  return merges;
}
