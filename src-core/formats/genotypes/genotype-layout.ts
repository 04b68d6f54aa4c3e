import type { Problem } from '../../model/problem';
import type { TextRecord } from '../text/records';
import type { LocusColumns } from './locus-columns';

/** Where things are in a table with a row for each sample and columns for each locus. */
export interface GenotypeLayout {
  readonly dialect: 'GenAlEx' | 'Genotype table';
  readonly delimiter: string;
  readonly header: TextRecord;
  /** The column of the samples' names. */
  readonly id: number;
  readonly loci: readonly LocusColumns[];
  /** GenAlEx's first line. */
  readonly counts?: TextRecord;
  /** What else the columns might mean. */
  readonly doubts?: readonly Problem[];
}

/** A layout as its records show it. */
export type FoundLayout = Omit<GenotypeLayout, 'delimiter'>;
