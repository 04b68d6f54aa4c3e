import type { Ladder } from '../model/ladders';
import { count, listed } from '../model/phrases';
import type { SizingQuality } from '../model/sized-run';
import { hundredths } from '../model/sizes';
import type { LadderPoint } from '../model/sizing';
import { sizeAt } from './local-southern';

/** A quality from the worst of some scores, each with its reason. */
export function worstOf(parts: readonly (readonly [number, string])[]): SizingQuality {
  const [score, why] = parts.toSorted(([a], [b]) => a - b)[0]!;
  const rounded = hundredths(Math.max(0, Math.min(1, score)));
  return {
    score: rounded,
    verdict: rounded < 0.25 ? 'failed' : rounded < 0.75 ? 'check' : 'good',
    why: rounded < 0.75 ? why : '',
  };
}

/** A score of 1 at `fine` that falls through the failing 0.25 at `limit`. */
const falling = (value: number, fine: number, limit: number): number =>
  1 - (0.75 * (value - fine)) / (limit - fine);

/** The quality of a ladder, from how well each peak is predicted by the others, and from their width in scans. */
export function sizingQuality(
  points: readonly LadderPoint[],
  widths: readonly number[],
  standard: Ladder,
): SizingQuality {
  if (points.length < Math.min(5, standard.sizes.length))
    return worstOf([[0, `only ${count(points.length, 'ladder peak')} found`]]);
  if (points.some((point, at) => at > 0 && point.size <= points[at - 1]!.size))
    return worstOf([[0, 'the ladder’s sizes are out of order']]);
  // A peak far from its neighbours is harder to predict, so its miss is scaled by the nearer gap.
  const misses = points.slice(1, -1).map((point, at) => {
    // Beside a close pair, such as 490 and 500, the straight line predicts better than the curve.
    const predictors = [points.toSpliced(at + 1, 1), [points[at]!, points[at + 2]!]];
    const miss = Math.min(
      ...predictors.map((others) => Math.abs(sizeAt(others, point.scan) - point.size)),
    );
    return {
      size: point.size,
      miss,
      scaled:
        miss /
        (1 +
          Math.min(point.size - points[at]!.size, points[at + 2]!.size - point.size) /
            (point.size <= 75 ? 10 : 50)),
    };
  });
  const worst = misses.toSorted((a, b) => b.scaled - a.scaled)[0]!;
  // A failing run broadens towards its end, so this is the upper quartile. Past 600 bp, all are broad.
  const inBp = points.map(
    ({ scan }, at) =>
      sizeAt(points, scan + widths[at]! / 2) - sizeAt(points, scan - widths[at]! / 2),
  );
  const judged = inBp.filter((_, at) => at < 3 || points[at]!.size <= 600).sort((a, b) => a - b);
  const width = judged[Math.floor((judged.length - 1) * 0.75)]!;
  const holes = standard.sizes.filter(
    (size) =>
      size > points[0]!.size &&
      size < points.at(-1)!.size &&
      size !== standard.erratic?.size &&
      !points.some((point) => point.size === size),
  );
  // Where an end of the standard is missing, a stray peak may have been taken for the last that is there.
  const doubtfulEnd = [points, points.toReversed()].find(([end, ...inner]) => {
    const expected = sizeAt(
      inner.slice(0, 2).sort((a, b) => a.scan - b.scan),
      end!.scan,
    );
    return (
      end!.size > 60 &&
      end!.size < standard.sizes.at(-1)! &&
      Math.abs(expected - end!.size) >
        (end === points[0] ? 2 : 1.5 + 0.07 * (end!.size - inner[0]!.size))
    );
  })?.[0];
  return worstOf([
    [
      doubtfulEnd ? 0.6 : 1,
      `the peak taken for ${doubtfulEnd?.size} bp may not belong to the ladder`,
    ],
    [
      falling(worst.scaled, 1.4, 3),
      `the ladder’s ${worst.size} bp peak is ${worst.miss.toFixed(1)} bp from where the others put it`,
    ],
    [
      falling(width, 0.9, 1.5),
      `the ladder’s peaks are ${width.toFixed(1)} bp wide at half height, where good runs have about 0.5`,
    ],
    [
      holes.length > 0 ? 0.7 - (3 * (holes.length - 1)) / standard.sizes.length : 1,
      `the ladder lacks its ${listed(holes.map(String))} bp`,
    ],
  ]);
}
