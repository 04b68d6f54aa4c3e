import type { LadderPoint } from '../model/sizing';

/** The exact fit of size = L0 + c / (scan − m0) through three points, in a form that also holds for a line. */
function throughThree(a: LadderPoint, b: LadderPoint, c: LadderPoint, scan: number): number {
  const [left, right] = [
    (scan - a.scan) * (b.scan - c.scan) * (b.size - a.size),
    (scan - c.scan) * (b.scan - a.scan) * (b.size - c.size),
  ];
  return (left * c.size - right * a.size) / (left - right);
}

/** The size at a scan by Local Southern. Beyond the points, or with only two, it goes on straight. */
export function sizeAt(points: readonly LadderPoint[], scan: number): number {
  let below = 0;
  while (below < points.length - 2 && points[below + 1]!.scan <= scan) below++;
  const [before, low, high, after] = [
    points[below - 1],
    points[below]!,
    points[below + 1]!,
    points[below + 2],
  ];
  if (scan <= low.scan || scan >= high.scan || points.length < 3)
    return low.size + ((scan - low.scan) * (high.size - low.size)) / (high.scan - low.scan);
  const one = before && throughThree(before, low, high, scan);
  const other = after && throughThree(low, high, after, scan);
  return ((one ?? other)! + (other ?? one)!) / 2;
}
