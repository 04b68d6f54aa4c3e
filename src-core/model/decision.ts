import type { ReferenceUnit } from './reference-set';
import type { Sample } from './study';

/** What the user decided about a sample and a unit. It outlives any one comparison. */
export interface Decision {
  readonly sampleId: string;
  readonly unitId: string;
  /** The unit's name and sizes at the time. Another set may use the same id for something else. */
  readonly unitName: string;
  readonly unitSizes: string;
  readonly verdict: 'accepted' | 'rejected';
  readonly reason: string;
}

const sizesOf = ({ fragments }: ReferenceUnit): string =>
  fragments
    .flat()
    .sort((a, b) => a - b)
    .join();

/** Whether a decision is about this sample and unit. The unit may have been renamed or resized, but not both. */
export function concerns(decision: Decision, sample: Sample, unit: ReferenceUnit): boolean {
  const { sampleId, unitId, unitName, unitSizes } = decision;
  return (
    sampleId === sample.id &&
    unitId === unit.id &&
    ((unitName !== '' && unitName === unit.name) || unitSizes === sizesOf(unit))
  );
}

/** A decision about a sample and a unit. */
export function decisionOn(
  sample: Sample,
  unit: ReferenceUnit,
  verdict: Decision['verdict'],
  reason: string,
): Decision {
  return {
    sampleId: sample.id,
    unitId: unit.id,
    unitName: unit.name,
    unitSizes: sizesOf(unit),
    verdict,
    reason,
  };
}
