import { sum } from 'd3-array';
import { needsCheck, type Call, type GenotypeTable } from '../../model/genotypes';
import { count, listedQuoted, quoted, withThousandsSeparators } from '../../model/phrases';
import type { Problem } from '../../model/problem';
import { roleOf } from '../../model/roles';
import { Aside } from '../../model/set-aside';
import { replicatesOf, type Study } from '../../model/study';
import type { PlacedPeaks } from '../mapping/mapping';
import type { StepOptions } from '../steps/steps';

/** How many of a table's calls are of some kind. */
export function countCalls({ calls }: GenotypeTable, isOfKind: (call: Call) => boolean): number {
  return sum(calls, (row) => row.filter(isOfKind).length);
}

/** A locus has missed its bins when more than this share of its calls lie outside them. */
const MOST_OFF_BIN = 0.3;

/** What the reader of some genotypes must know. */
export function genotypeProblems(
  { infoColumns }: Study,
  files: readonly PlacedPeaks[],
  ofRuns: GenotypeTable,
  combined: GenotypeTable,
  {
    replicates,
    subtractControls,
    calls = [],
  }: Pick<StepOptions, 'replicates' | 'calls' | 'subtractControls'>,
): Problem[] {
  const flagged = countCalls(ofRuns, needsCheck);
  const unconfirmed = countCalls(combined, ({ flags }) => flags.includes('unconfirmed'));
  const missed = ofRuns.loci.filter(({ areBinsFitted }, locus) => {
    const typed = ofRuns.calls
      .map((row) => row[locus]!)
      .filter(({ alleles }) => alleles.length > 0);
    return (
      !areBinsFitted &&
      typed.filter(({ flags }) => flags.includes('off-bin')).length >
        Math.max(2, typed.length * MOST_OFF_BIN)
    );
  });
  const contaminated = ofRuns.samples.filter(
    (sample, at) =>
      roleOf(sample) === 'negative' && ofRuns.calls[at]!.some(({ alleles }) => alleles.length > 0),
  );
  const single = replicates
    ? combined.samples.filter((sample) => replicatesOf(sample).length === 1 && !roleOf(sample))
    : [];
  const idle = ofRuns.loci.filter(
    ({ repeat }, locus) =>
      repeat &&
      ofRuns.samples.length > 0 &&
      ofRuns.calls.every((row) => row[locus]!.alleles.length === 0),
  );
  const crowded = ofRuns.samples.filter(
    (sample, at) =>
      !roleOf(sample) &&
      ofRuns.calls[at]!.filter(({ flags }) => flags.includes('extra-peak')).length >
        Math.max(2, ofRuns.loci.length / 2),
  );
  const orphans = new Set(
    calls
      .map(({ locus }) => locus)
      .filter((locus) => !ofRuns.loci.some(({ name }) => name === locus)),
  );
  const problems: (Problem | false)[] = [
    flagged > 0 && {
      code: 'flagged-calls',
      severity: 'warning',
      what: `${withThousandsSeparators(flagged)} of ${count(ofRuns.samples.length * ofRuns.loci.length, 'call')} ${flagged === 1 ? 'is' : 'are'} flagged as doubtful, and used as called.`,
      fix: 'Step through them on the app’s Genotypes page.',
    },
    idle.length > 0 && {
      code: 'idle-locus',
      severity: 'warning',
      what: `No sample has a call at ${listedQuoted(
        idle.map(({ name }) => name),
        30,
      )}.`,
      fix: files.some(({ placement }) => placement.aside.includes(Aside.noMultiplex))
        ? 'First give each run its multiplex.'
        : 'Check the dye and the range in the panel.',
    },
    missed.length > 0 && {
      code: 'off-bins',
      severity: 'warning',
      what: `Many alleles lie outside the bins of ${listedQuoted(
        missed.map(({ name }) => name),
        30,
      )}, so their labels may be wrong.`,
      fix: 'Shift the plate by a control, or move or refit the bins, on the app’s Panel page.',
    },
    crowded.length > 0 && {
      code: 'too-many-alleles',
      severity: 'warning',
      what: `Most loci have further peaks in ${listedQuoted(crowded.map(({ name }) => name))}. That is usual of an allelic ladder, a mixture or a polyploid.`,
      fix: 'Leave such samples out, or change the ploidy.',
    },
    contaminated.length > 0 && {
      code: 'alleles-in-control',
      severity: 'warning',
      what: `${count(contaminated.length, 'negative control has', 'negative controls have')} alleles: ${listedQuoted(contaminated.map(({ name }) => name))}.`,
    },
    subtractControls !== undefined && {
      code: 'idle-flag',
      severity: 'notice',
      what: 'What the negative controls hold is not taken off genotypes, since that would make false homozygotes.',
    },
    orphans.size > 0 && {
      code: 'idle-calls',
      severity: 'notice',
      what: `The calls by hand at ${listedQuoted(orphans)} are kept but not used, as there is no such locus now.`,
    },
    replicates !== undefined &&
      !infoColumns.includes(replicates.by) && {
        code: 'no-such-column',
        severity: 'warning',
        what: `No replicates are combined, since no sample has the info column ${quoted(replicates.by)}.`,
      },
    unconfirmed > 0 && {
      code: 'no-consensus',
      severity: 'warning',
      what: `${count(unconfirmed, 'genotype is', 'genotypes are')} left blank, since too few replicates agree.`,
      fix: 'Run those samples again, or ask for fewer replicates.',
    },
    single.length > 0 && {
      code: 'single-run',
      severity: 'notice',
      what: `${count(single.length, 'sample has', 'samples have')} one run only, which is kept as it is: ${listedQuoted(
        single.map(({ name }) => name),
        30,
      )}.`,
    },
  ];
  return problems.filter((problem) => problem !== false);
}
