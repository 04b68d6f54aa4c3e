import type { ChosenColumns } from '../formats/peaks/layout';
import type { MatchSettings } from '../matching/match-settings';
import type { Decision } from '../model/decision';
import type { ReferenceSet } from '../model/reference-set';
import type { Sizing } from '../model/sizing';
import type { Field } from '../reference/reference-draft';
import type { StudyOptions } from '../samples/build-study';
import type { Source } from '../samples/mapping/mapping';

/** A sample file as it was opened, with all that the user has said about it. */
export interface ProjectFile extends Omit<Source, 'peaks'> {
  /** The file's own bytes. */
  readonly content: Blob;
  /** The columns that the user chose for this file. */
  readonly columns?: ChosenColumns;
  /** The size column of the settings when it was read. */
  readonly sizeColumn?: number;
  /** How a raw trace is sized, with the user's corrections. */
  readonly sizing?: Sizing;
  /** Its place in the project that it was read from, which tells two copies of it apart from two files. */
  readonly place?: number;
}

/** A comparison by its inputs, which is enough to make it again. */
export interface SavedComparison {
  readonly subject: string;
  readonly time: number;
  readonly files: readonly ProjectFile[];
  readonly options: StudyOptions;
  /** The ids of the samples that were compared. */
  readonly samples: readonly string[];
  readonly setName: string;
  /** The SHA-256 of the set's `.rss` file, where the set was just what that held. */
  readonly setChecksum?: string;
  readonly set: ReferenceSet;
  readonly settings: MatchSettings;
  /** The tolerance that was then typed into its window. */
  readonly tuning?: Tuning;
  /** The blocks that were deleted from the result text, as `entryKey` gives them. */
  readonly deleted: readonly string[];
}

/** A tolerance that applies to one result only. */
export interface Tuning {
  readonly acceptError?: number;
  readonly defaultBounds?: string;
}

/** A whole study. What is one object here, such as a set that several comparisons used, is stored once. */
export interface Project {
  readonly files: readonly ProjectFile[];
  readonly options: Omit<StudyOptions, 'reference'>;
  readonly settings: MatchSettings & { readonly sizeColumn: number | null };
  readonly reference?: {
    readonly name: string;
    readonly set: ReferenceSet;
    /** Texts with an error, which have not reached the set. */
    readonly invalid: readonly (Field & { readonly text: string })[];
  };
  readonly decisions: readonly Decision[];
  readonly comparisons: readonly SavedComparison[];
}
