import { median } from 'd3-array';
import type { SizingQuality } from '../model/sized-run';
import { pointsInFit, standardsOf, type RunLadder, type Sizing } from '../model/sizing';
import { TRACE_DYES, type Trace } from '../model/trace';
import { artefactsOf } from './artefacts';
import { CLEAR_LEAD, findLadder, type LadderFit } from './find-ladder';
import { DEFAULT_THRESHOLD, findPeaks, rawWidth } from './find-peaks';
import { sizingQuality, worstOf } from './sizing-quality';

/** A run's ladder with its quality. */
export interface JudgedLadder {
  readonly ladder?: RunLadder;
  readonly quality: SizingQuality;
  /** Of its peaks, in scans. */
  readonly width: number;
  /** The lowest height that it was searched from, in RFU. */
  readonly threshold: number;
}

/** A weak ladder is searched for again from this height, in RFU. */
const WEAK_THRESHOLD = 20;

/** A fit must beat every other reading by this much. */
const LEAST_LEAD = 1.5;

function searchLadder(
  trace: Trace,
  signals: readonly Int32Array[],
  sizing: Sizing,
  threshold: number,
): (RunLadder & LadderFit & { lead: number }) | undefined {
  const offScale = new Set(trace.offScale);
  let best: ReturnType<typeof searchLadder>;
  // The ladder is nearly always the fifth dye, or the fourth where there are four.
  for (const dye of ['O', 'R', 'P', 'Y', 'G', 'B'] as const) {
    const signal = signals[TRACE_DYES.indexOf(dye)];
    if (!signal || (sizing.ladderDye ?? dye) !== dye) continue;
    const usual =
      sizing.ladderDye !== undefined || dye === 'O' || (dye === 'R' && signals.length === 4);
    if (!usual && threshold < DEFAULT_THRESHOLD) continue;
    const candidates = findPeaks(signal, sizing.thresholds?.[dye] ?? threshold).map((peak) => ({
      scan: peak.scan,
      height: peak.height,
      width: peak.width,
      borrowed: artefactsOf(signals, offScale, TRACE_DYES.indexOf(dye), peak, 0).length > 0,
    }));
    const found = findLadder(candidates, standardsOf(sizing));
    // A rich sample fits some part of a standard by chance, so a sample's dye must show nearly all of one.
    if (
      !found ||
      found.score <
        (usual ? Math.min(5, found.standard.sizes.length * 0.6) : found.standard.sizes.length * 0.7)
    )
      continue;
    if (found.score > (best?.score ?? 0)) best = { ...found, dye };
    if (usual && found.lead >= CLEAR_LEAD) break;
  }
  return best;
}

function judge(
  trace: Trace,
  signals: readonly Int32Array[],
  sizing: Sizing,
  threshold: number,
): JudgedLadder {
  const found = sizing.ladder
    ? { ...sizing.ladder, lead: Infinity, strays: 0 }
    : searchLadder(trace, signals, sizing, threshold);
  const signal = found && trace.signals[(TRACE_DYES as readonly string[]).indexOf(found.dye)];
  if (!signal)
    return {
      quality: worstOf([
        [0, `${sizing.standard ? 'the chosen' : 'a known'} size standard was not found`],
      ]),
      width: 0,
      threshold,
    };
  const { dye, standard, points, lead, strays } = found;
  const inFit = pointsInFit(found);
  const widths = inFit.map(({ scan }) => rawWidth(signal, scan));
  const { score, why } = sizingQuality(inFit, widths, standard);
  const fit = worstOf([
    [score, why],
    [
      1.75 - (2.5 * strays) / points.length,
      `${strays} tall peaks in the ladder’s dye are not part of ${standard.name}, so it may be another standard`,
    ],
    [lead < LEAST_LEAD ? 0.2 : 1, 'its peaks fit a size standard in more than one way'],
  ]);
  // Part of one standard can pass for another, so an unnamed one must be distinctive, and flawless or nearly whole.
  const telltales =
    standard.telltales?.filter((size) => points.some((point) => point.size === size)).length ?? 2;
  const unsure =
    telltales < 2 || (points.length < standard.sizes.length * 0.7 && fit.verdict === 'check');
  const guessed = !sizing.ladder && sizing.standard === undefined;
  const quality = worstOf([
    [fit.score, fit.why],
    [
      guessed && unsure ? 0.2 : 1,
      `its ladder may be part of ${standard.name}, but could be another standard`,
    ],
  ]);
  return { ladder: { dye, standard, points }, quality, width: median(widths) ?? NaN, threshold };
}

/** Finds a run's ladder in its baseline-corrected signals, and judges it. */
export function judgeLadder(
  trace: Trace,
  signals: readonly Int32Array[],
  sizing: Sizing,
): JudgedLadder {
  const first = judge(trace, signals, sizing, DEFAULT_THRESHOLD);
  const { ladder } = first;
  const signal = ladder && signals[TRACE_DYES.findIndex((dye) => dye === ladder.dye)];
  const strong =
    signal && ladder.points.every(({ scan }) => signal[scan]! >= 2 * DEFAULT_THRESHOLD);
  if (sizing.ladder ?? strong) return first;
  const second = judge(trace, signals, sizing, WEAK_THRESHOLD);
  const gains =
    first.quality.verdict !== 'good' || (second.ladder?.points.length ?? 0) > ladder!.points.length;
  return second.quality.verdict === 'good' && gains ? second : first;
}
