import type { Artefact, TracePeak } from '../model/sized-run';

/** Colour leaks at a few percent, and much more where the camera was saturated. */
const PULL_UP = { share: 0.1, saturatedShare: 0.5, leastSource: 1000 };

/** The artefacts that a peak of one dye looks like. `usualWidth` is that of the ladder's peaks, in scans. */
export function artefactsOf(
  signals: readonly Int32Array[],
  offScale: ReadonlySet<number>,
  dye: number,
  { scan, height, width }: TracePeak,
  usualWidth: number,
): Artefact[] {
  let saturated = false;
  for (let at = scan - 2; at <= scan + 2; at++) saturated ||= offScale.has(at);
  let strongest = 0;
  for (let other = 0; other < signals.length; other++) {
    const signal = signals[other]!;
    const top = Math.max(signal[scan - 1]!, signal[scan]!, signal[scan + 1]!);
    // Only a peak whose top is here too can be the source; a neighbour's flank cannot.
    if (other !== dye && (saturated || (top >= signal[scan - 3]! && top >= signal[scan + 3]!)))
      strongest = Math.max(strongest, top);
  }
  const found: Artefact[] = [];
  if (saturated && height >= strongest) found.push('off-scale');
  if (
    width < usualWidth * 0.45 &&
    Math.max(signals[dye]![scan - 3]!, signals[dye]![scan + 3]!) < height * 0.25
  )
    found.push('spike');
  if (
    strongest >= PULL_UP.leastSource &&
    height <= strongest * (saturated ? PULL_UP.saturatedShare : PULL_UP.share)
  )
    found.push('pull-up');
  return found;
}
