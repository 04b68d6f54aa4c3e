import type { Comparison } from '../../matching/comparison';
import type { Problem } from '../../model/problem';
import type { SizedRun } from '../../model/sized-run';
import type { MappedStudy } from '../../samples/build-study';
import type { Source } from '../../samples/mapping/mapping';

/** A comparison with all that its outputs tell. Its problems are all that were met on the way. */
export interface Result extends Pick<MappedStudy, 'placements'> {
  readonly comparison: Comparison;
  /** Those of its problems that are not about reading or mapping the inputs. */
  readonly ownProblems: readonly Problem[];
  /** The files of its study, in that order. */
  readonly sources: readonly (Source & { readonly run?: SizedRun })[];
  /** What the steps really did, for the methods paragraph. */
  readonly stepSentences: readonly string[];
  /** The blocks that were deleted from the result text, as `entryKey` gives them. */
  readonly deleted: readonly string[];
}

/** A file that went into a result, with its SHA-256. */
export interface FileChecksum {
  readonly name: string;
  readonly checksum: string;
}
