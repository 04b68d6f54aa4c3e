import { max, median } from 'd3-array';
import { alleleBins, GENOTYPE_BOUNDS } from '../../model/alleles';
import {
  distinctOf,
  NO_CALL,
  type Allele,
  type Call,
  type CalledLocus,
  type CallFlag,
  type Genotypes,
} from '../../model/genotypes';
import type { AlleleBin } from '../../model/panel';
import { naturalOrder } from '../../model/phrases';
import { hundredths } from '../../model/sizes';
import type { Sample, Study } from '../../model/study';
import type { ValueSet } from '../../model/value-set';
import { SHORTEST_ALLELE } from '../../formats/genotypes/allele-cells';
import type { PlacedPeaks } from '../mapping/mapping';
import type { HandCall } from '../steps/hand-calls';
import { offsetAt } from '../steps/plate-shifts';
import type { StepOptions } from '../steps/steps';
import { binAt, fitBins, labelAt } from './allele-bins';
import { periodOf } from './allele-pattern';
import { callLocus, type PeakCall } from './call-locus';
import { combineGenotypes } from './combine-genotypes';
import { genotypeProblems } from './genotype-problems';
import { hasTallerOutside, locusPeaks, type LocusPeak } from './locus-peaks';

/** What, besides the peaks, decides the genotypes. */
export interface GenotypeOptions extends Pick<
  StepOptions,
  'calls' | 'shifts' | 'replicates' | 'subtractControls'
> {
  readonly valueSets: readonly ValueSet[];
  readonly ploidy?: number;
}

/** A whole number for each size of a locus without bins. Sizes that are one allele get one number, and two alleles never do. */
function roundedLabels(sizes: readonly number[]): Map<number, string> {
  // A small number counts repeats, and its decimal is part of its name.
  const labels = new Map(sizes.map((size) => [size, String(size)]));
  let last = 0;
  for (const same of alleleBins(
    sizes.filter((size) => size >= SHORTEST_ALLELE),
    Number(GENOTYPE_BOUNDS),
  )) {
    last = Math.max(last + 1, Math.round(median(same)!));
    for (const size of same) labels.set(size, String(last));
  }
  return labels;
}

function handCall(
  { alleles }: HandCall,
  peaks: readonly LocusPeak[],
  { bins, repeat }: CalledLocus,
  shift: number,
): Call {
  const placed = alleles.map(({ label, size: measured }): Allele => {
    if (measured === undefined) return { label };
    const size = hundredths(measured - shift);
    const own = peaks.find((peak) => Math.abs(peak.size - size) < 0.1);
    return {
      label: own?.label ?? (bins.length > 0 ? labelAt(bins, size, repeat) : label),
      size,
      peak: own?.peak,
    };
  });
  return {
    alleles: placed.sort((a, b) => naturalOrder(a.label, b.label)),
    flags: [],
    isByHand: true,
  };
}

interface Column {
  readonly locus: CalledLocus;
  readonly calls: readonly Call[];
}

/** One locus in all samples. A homozygote has its allele only once here, unless its file has it twice. */
function column(
  study: Study,
  files: readonly PlacedPeaks[],
  locus: number,
  options: GenotypeOptions,
): Column {
  const { name } = study.valueSets[locus]!;
  const range = options.valueSets.find((own) => own.name === name)?.range;
  const repeat = range?.repeat;
  const shifts = study.samples.map(({ id }) => offsetAt(options.shifts, id, name));
  const profiles = study.samples.map((_, sample) =>
    locusPeaks(study, files, sample, locus, shifts[sample]),
  );
  const fileOf = ({ peak }: LocusPeak): PlacedPeaks['peaks'] =>
    files[study.sourceFile[peak]!]!.peaks;
  const areCalled = profiles.map((peaks) =>
    peaks.some(
      (peak) =>
        peak.label !== undefined ||
        fileOf(peak).listsEveryCopy === true ||
        Number.isNaN(peak.height),
    ),
  );
  const called =
    repeat === undefined
      ? undefined
      : callLocus(
          profiles.map((peaks, at) => (areCalled[at] ? [] : peaks)),
          range!,
          repeat,
          options.ploidy ?? 2,
        );
  const chosen = profiles.map((peaks, at): PeakCall =>
    called && !areCalled[at] ? called[at]! : { peaks, flags: [] },
  );

  // A genotype table's whole numbers are labels, which no bin changes.
  const heldLabel = (peak: LocusPeak): string | undefined =>
    peak.label ??
    (fileOf(peak).namesLoci &&
    Number.isNaN(peak.height) &&
    (Number.isInteger(peak.size) || peak.size < SHORTEST_ALLELE)
      ? String(peak.size)
      : undefined);
  const toLabel = chosen.flatMap(({ peaks }) =>
    peaks.flatMap((peak) => (heldLabel(peak) === undefined ? [peak.size] : [])),
  );
  const stored = range?.bins?.length ? range.bins : undefined;
  const bins: readonly AlleleBin[] =
    stored ??
    (repeat === undefined ? [] : fitBins(toLabel, range!, repeat, periodOf(profiles, repeat)));
  const rounded = bins.length === 0 ? roundedLabels(toLabel) : undefined;
  const about = {
    name,
    repeat,
    bins,
    areBinsFitted: !stored && bins.length > 0,
    isRounded: rounded !== undefined && toLabel.some((size) => rounded.get(size) !== String(size)),
  };
  const calls = chosen.map(({ peaks, flags }): Call => {
    if (peaks.length + flags.length === 0) return NO_CALL;
    const alleles = peaks.map((peak) => ({
      label: heldLabel(peak) ?? rounded?.get(peak.size) ?? labelAt(bins, peak.size, repeat),
      size: hundredths(peak.size),
      peak: peak.peak,
    }));
    const further: (CallFlag | false)[] = [
      !rounded &&
        peaks.some((peak) => heldLabel(peak) === undefined && !binAt(bins, peak.size)) &&
        'off-bin',
      repeat !== undefined &&
        peaks.some((peak) => hasTallerOutside(study, files, peak, 2.5 * repeat)) &&
        'outside-range',
    ];
    return {
      alleles: peaks.some((peak) => fileOf(peak).listsEveryCopy) ? alleles : distinctOf(alleles),
      flags: [...new Set([...flags, ...further.filter((flag) => flag !== false)])],
    };
  });
  return { locus: about, calls };
}

/** So that a call by hand does not have every other made again. A study has but one panel and ploidy. */
const lastColumns = new WeakMap<Study, { shifts: GenotypeOptions['shifts']; columns: Column[] }>();

function columnsOf(
  study: Study,
  files: readonly PlacedPeaks[],
  options: GenotypeOptions,
): Column[] {
  const { shifts, calls: byHand = [] } = options;
  const last = lastColumns.get(study);
  const columns =
    last && last.shifts === shifts
      ? last.columns
      : study.valueSets.map((_, locus) => column(study, files, locus, options));
  lastColumns.set(study, { shifts, columns });
  return columns.map(({ locus, calls }, place) => {
    const own = new Map(
      byHand.filter((call) => call.locus === locus.name).map((call) => [call.sampleId, call]),
    );
    return {
      locus,
      calls: calls.map((call, sample) => {
        const { id } = study.samples[sample]!;
        if (!own.has(id)) return call;
        const shift = offsetAt(shifts, id, locus.name);
        return handCall(own.get(id)!, locusPeaks(study, files, sample, place, shift), locus, shift);
      }),
    };
  });
}

/** A study's genotypes. Calls by hand come first, then those that a file holds, then those from the peaks. */
export function genotypesOf(
  study: Study,
  files: readonly PlacedPeaks[],
  options: GenotypeOptions,
  withLeftOut?: readonly Sample[],
): Genotypes {
  const columns = columnsOf(study, files, options);
  const listsCopies = study.samples.map((sample) =>
    sample.files.every((file) => files[file]!.peaks.listsEveryCopy),
  );
  const most = max(columns, ({ calls }) => max(calls, ({ alleles }) => alleles.length)) ?? 0;
  const ploidy = Math.max(most, options.ploidy ?? (listsCopies.every(Boolean) ? 1 : 2));
  const isDiploid = (options.ploidy ?? ploidy) === 2;
  const ofRuns = {
    samples: study.samples,
    loci: columns.map(({ locus }) => locus),
    ploidy,
    calls: study.samples.map((_, sample) =>
      columns.map(({ calls }): Call => {
        const call = calls[sample]!;
        const [only, second] = call.alleles;
        // Where homozygotes are written twice, a lone allele is half a genotype.
        const isHomozygote =
          only && !second && isDiploid && (call.isByHand ?? !listsCopies[sample]);
        return isHomozygote ? { ...call, alleles: [only, only] } : call;
      }),
    ),
  };
  const { combined, errors } = options.replicates
    ? combineGenotypes(ofRuns, options.replicates, withLeftOut)
    : { combined: ofRuns, errors: undefined };
  return {
    ofRuns,
    combined,
    errors,
    problems: genotypeProblems(study, files, ofRuns, combined, options),
  };
}
