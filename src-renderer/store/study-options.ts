import type { StudyOptions } from '@core/samples/build-study';
import type { Rename } from '@core/samples/renames';
import type { Correction } from '@core/samples/steps/drift-correction';
import type { PeakFilters } from '@core/samples/steps/peak-limits';
import { createStore } from 'zustand';
import * as changes from './changes';

/** The names that are read as others, and the filters. They apply to every open file. */
export const store = createStore(
  (): Pick<StudyOptions, 'corrections' | 'ploidy'> & {
    renames: readonly Rename[];
    filters: PeakFilters;
  } => ({
    renames: [],
    corrections: undefined,
    ploidy: undefined,
    filters: {},
  }),
);

/** Reads a name in the samples as another from now on. */
export function rename(from: string, to: string): void {
  changes.make(`Reading ${from} as ${to}`, store, ({ renames }) => ({
    renames: [...renames, { from, to }],
  }));
}

/** Takes a rename back. */
export function forgetRename(rename: Rename): void {
  changes.make(`No longer reading ${rename.from} as ${rename.to}`, store, ({ renames }) => ({
    renames: renames.filter((other) => other !== rename),
  }));
}

/** Corrects the samples for drift, in place of any earlier correction. None takes that away. */
export function correct(corrections: readonly Correction[]): void {
  changes.make(
    corrections.length > 0 ? 'Correcting the drift' : 'Removing the drift correction',
    store,
    () => ({ corrections }),
  );
}

/** Changes the filters. */
export function filter(limits: PeakFilters): void {
  store.setState(({ filters }) => ({ filters: { ...filters, ...limits } }));
}

/** Sets the most alleles that a locus can have. */
export function setPloidy(ploidy: number | undefined): void {
  store.setState({ ploidy });
}

/** Goes back to no renames, filters or corrections, so that they do not carry over to another study. */
export function reset(): void {
  store.setState(store.getInitialState());
  changes.forget();
}
