import type { PlainTable } from '@core/formats/tables/plain-table';
import type { JoinKey } from '@core/formats/trampr/info-file';
import type { ChosenColumns } from '@core/model/chosen-columns';
import type { OwnStandard } from '@core/model/ladders';
import type { Problem } from '@core/model/problem';
import type { ReferenceSet, ReferenceUnit } from '@core/model/reference-set';
import type { InfoTable } from '@core/model/sample-info';
import type { SizingQuality } from '@core/model/sized-run';
import type { RunLadder, Sizing, SizingSettings } from '@core/model/sizing';
import type { Study } from '@core/model/study';
import type { LoadedFile } from '@core/project/engine/samples';
import type { ImportDraft } from '@core/samples/assistant/import-draft';
import type { DescribedFile } from '@core/samples/describe-table';
import type { GenotypeTable } from '@core/model/genotypes';
import type { PlacedRun } from '@core/samples/genotypes/multiplex-runs';
import type { PlateShift } from '@core/samples/steps/plate-shifts';
import type { SizeRange } from '@core/model/predicted';
import type { TypedAssay } from '@core/sequences/offered-assay';
import type { SequencePreview } from '../worker/sequence-jobs';

/** Each kind of dialog, with what it shows and what it answers. Dismissing answers undefined. */
export interface Dialogs {
  choice: {
    props: {
      title: string;
      text?: string;
      problems?: readonly Problem[];
      /** The first is the default. */
      choices?: readonly string[];
      /** Leaves Cancel out, where no answer is the safe one. */
      insist?: boolean;
    };
    answer: string;
  };
  import: {
    props: { files: readonly LoadedFile[]; draft: ImportDraft; othersWaiting: number };
    answer: { draft: ImportDraft; forOthers: boolean };
  };
  build: { props: { study: Study }; answer: ReferenceSet };
  addSample: { props: { study: Study; sample: number }; answer: ReferenceSet };
  join: {
    /** The info has the samples' columns, then the parts of their run names. */
    props: { info: InfoTable; table: PlainTable; likely?: JoinKey };
    answer: JoinKey;
  };
  sizing: {
    props: {
      sizing: Sizing;
      dyes: readonly string[];
      others: number;
      othersCorrected: number;
      savedStandards: readonly OwnStandard[];
    };
    answer: { settings: SizingSettings; forAll: boolean; toSave?: OwnStandard };
  };
  curve: { props: { name: string; ladder: RunLadder; quality: SizingQuality }; answer: never };
  plate: { props: { files: readonly LoadedFile[] }; answer: string };
  runs: {
    props: { runs: readonly PlacedRun[]; multiplexes: readonly string[] };
    answer: { runs: readonly PlacedRun[]; wantsTable?: boolean };
  };
  shift: {
    props: { study: Study; table: GenotypeTable; shifts: readonly PlateShift[] };
    answer: PlateShift;
  };
  sequences: {
    props: {
      file: string;
      content: Blob;
      header: string;
      set?: ReferenceSet;
      sizes?: ReadonlyMap<string, number>;
      /** The names of the open samples' value sets. */
      valueSets: readonly string[];
      offered: TypedAssay;
      range: SizeRange;
      /** The project's bounds for every unit. */
      bounds?: string;
      onTyped: (assay: TypedAssay) => void;
    };
    answer: SequencePreview;
  };
  subset: { props: { set: ReferenceSet }; answer: readonly ReferenceUnit[] };
  columns: {
    props: { file: DescribedFile; problem?: Problem; othersWaiting: boolean; mayJoin?: boolean };
    /** Without `columns`, the table is read as it is recognised. With `join`, it describes samples and holds none. */
    answer: {
      columns?: ChosenColumns;
      sheet?: string;
      join?: boolean;
      forOthers: boolean;
      remember: boolean;
    };
  };
  sheet: {
    props: { file: string; sheets: readonly string[]; arePanels?: boolean };
    answer: string;
  };
}

/** Shows a dialog, by default in the window in front, and waits for its answer. */
export type Ask = <Kind extends keyof Dialogs>(
  kind: Kind,
  props: Dialogs[Kind]['props'],
  window?: string,
) => Promise<Dialogs[Kind]['answer'] | undefined>;
