import { readdirSync } from 'node:fs';
import { fragmatic } from './cli';
import { corpus, csvRecords } from './corpus';

const VENDOR = {
  gs400hd: ['peakscanner-desktop.txt', 60, 380],
  gs500liz: ['genemapper-sizing.txt', 50, 490],
};

/**
 * One dye's peaks from 500 to 30,000 RFU between the ladder's second and second-to-last peaks: how many of
 * the vendor's we have within 0.15 bp, and how many of ours it has within 0.5 bp.
 */
export async function agreement(folder, dye) {
  const [table, from, to] = VENDOR[folder];
  const peaksIn = async (path) =>
    csvRecords((await fragmatic('peaks', path)).out).filter((peak) => peak.dye === dye);
  const runs = readdirSync(corpus('traces', folder));
  const ours = await peaksIn(corpus('traces', folder));
  const theirs = (await peaksIn(corpus('exports', table))).filter(({ run }) => runs.includes(run));
  const strong = (peaks) =>
    peaks.filter(
      ({ size, height }) => height >= 500 && height <= 30_000 && size >= from && size <= to,
    );
  const within = (peaks, others, bp) =>
    peaks.filter((peak) =>
      others.some(({ run, size }) => run === peak.run && Math.abs(size - peak.size) <= bp),
    ).length;
  return {
    theirs: strong(theirs).length,
    found: within(strong(theirs), ours, 0.15),
    ours: strong(ours).length,
    known: within(strong(ours), theirs, 0.5),
  };
}
