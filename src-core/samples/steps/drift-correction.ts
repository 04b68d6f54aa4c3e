import { withoutFloatNoise } from '../../model/sizes';
import type { Study } from '../../model/study';

/** An offset, in bp, that is taken off every size of some samples. */
export interface Correction {
  readonly batch: string;
  readonly offset: number;
  /** By id, so that samples opened later are not corrected unasked. */
  readonly samples: readonly string[];
}

/** A study with its corrections made. */
export function corrected(study: Study, corrections: readonly Correction[]): Study {
  if (corrections.length === 0) return study;
  const offsets = new Map(
    corrections.flatMap(({ samples, offset }) => samples.map((id) => [id, offset])),
  );
  const size = study.size.slice();
  const width = study.valueSets.length;
  const samples = study.samples.map((sample, at) => {
    const offset = offsets.get(sample.id);
    for (
      let peak = study.start[at * width]!;
      offset && peak < study.start[(at + 1) * width]!;
      peak++
    )
      size[peak] = withoutFloatNoise(size[peak]! - offset);
    return offset ? { ...sample, offset } : sample;
  });
  return { ...study, size, samples };
}
