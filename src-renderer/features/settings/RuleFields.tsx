import { RULES, type MatchSettings } from '@core/matching/match-settings';
import { METHODS, type Method } from '@core/model/distance-methods';
import type { ReactElement } from 'react';
import { NumberField } from '../../ui/NumberField';
import { SelectField } from '../../ui/SelectField';

interface RuleFieldsProps {
  readonly settings: MatchSettings;
  readonly onChange: (changes: Partial<MatchSettings>) => void;
}

const RULE_HINTS: Record<MatchSettings['rule'], string> = {
  fragmatch: 'Every fragment of a unit needs a peak within its error bounds.',
  tramp:
    'TRAMPR’s rule: one limit on the error, over the value sets that a sample and a unit share.',
  identity:
    'For microsatellites: whether a sample and a unit have the same genotype, locus by locus.',
};

const METHOD_HINTS: Record<Method, string> = {
  maximum: 'The error is the largest distance of a fragment from its peak.',
  euclidean: 'The error is the root of the summed squared distances, divided by their number.',
  manhattan: 'The error is the mean distance.',
};

/** The matching rule, and the settings that it reads. */
export function RuleFields({ settings, onChange }: RuleFieldsProps): ReactElement {
  const { rule, weight, partials, acceptError, minComb, method, minLoci, maxDifferences } =
    settings;
  return (
    <section className="stack">
      <h2>Comparison</h2>
      <div className="form">
        <SelectField
          label="Rule"
          choices={RULES}
          value={rule}
          onChange={(rule) => onChange({ rule })}
          hint={RULE_HINTS[rule]}
        />
        {rule === 'fragmatch' && (
          <NumberField
            label="Weight"
            value={weight}
            onChange={(weight: number) => onChange({ weight })}
            hint="Multiplies the score of a fully matched value set. It only ranks partial matches."
          />
        )}
        {rule === 'identity' && (
          <>
            <NumberField
              label="Shared loci"
              wholeFrom={1}
              blank="5, or all"
              value={minLoci}
              onChange={(minLoci: number | null) => onChange({ minLoci })}
              hint="A pair with fewer is not testable."
            />
            <NumberField
              label="Differences"
              wholeFrom={0}
              value={maxDifferences}
              onChange={(maxDifferences: number) => onChange({ maxDifferences })}
              hint="How many loci may differ in a partial match."
            />
          </>
        )}
        {rule !== 'tramp' && (
          <NumberField
            label="Partial matches"
            wholeFrom={0}
            value={partials}
            onChange={(partials: number) => onChange({ partials })}
            hint="How many to list for a sample that has no full match."
          />
        )}
        {rule === 'tramp' && (
          <>
            <NumberField
              label="Accepted error"
              value={acceptError}
              onChange={(acceptError: number) => onChange({ acceptError })}
              hint="In bp. A match needs an error below this (accept.error)."
            />
            <NumberField
              label="Shared value sets"
              wholeFrom={1}
              blank="All"
              value={minComb === 'all' ? null : minComb}
              onChange={(least: number | null) => onChange({ minComb: least ?? 'all' })}
              hint="A pair with fewer is not testable (min.comb). Leave it empty to need all."
            />
            <SelectField
              label="Method"
              choices={METHODS}
              value={method}
              onChange={(method) => onChange({ method })}
              hint={METHOD_HINTS[method]}
            />
          </>
        )}
      </div>
    </section>
  );
}
