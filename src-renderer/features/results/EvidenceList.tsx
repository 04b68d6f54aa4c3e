import { smallSetNotice } from '@core/analyses/evidence/chance';
import { evidenceFinder } from '@core/analyses/evidence/evidence';
import { explainAway } from '@core/analyses/evidence/explain-away';
import { FLAGS } from '@core/analyses/evidence/flags';
import { isCandidate, type Comparison, type SampleResult } from '@core/matching/comparison';
import { leastProbabilityOf } from '@core/matching/match-settings';
import type { Match } from '@core/matching/matcher';
import { listed, roughProbability, roughShare } from '@core/model/phrases';
import type { Problem } from '@core/model/problem';
import { unitLabel } from '@core/model/reference-set';
import { useMemo, type ReactElement } from 'react';
import { Explained } from '../../ui/Explained';
import { ProblemList } from '../../ui/ProblemList';
import type { Term } from '../../ui/terms';
import { useGroups } from '../../ui/use-groups';

interface EvidenceListProps {
  readonly comparison: Comparison;
  readonly result: SampleResult;
  readonly match?: Match;
  readonly abundance?: number;
}

function inWords(probability: number): string {
  return probability < 1 / 3
    ? 'Probably false.'
    : probability < 2 / 3
      ? 'It could be true or false.'
      : 'Probably true, but not sure.';
}

/** How far one result can be trusted: its figures, what else explains its peaks, and its flags. */
export function EvidenceList({
  comparison,
  result,
  match,
  abundance,
}: EvidenceListProps): ReactElement {
  const groups = useGroups(comparison.set, true);
  // A decision must not change the evidence that it is made on.
  const evidenceIn = useMemo(
    () => evidenceFinder({ ...comparison, decisions: undefined }, groups),
    [comparison, groups],
  );
  const evidence = match && evidenceIn(result);
  const own = match && evidence?.of(match);
  const isWeighed = match !== undefined && isCandidate(match);
  const figures: [Term, number | undefined, (value: number) => string][] = [
    ['Probability', own?.probability, roughProbability],
    ['Abundance', abundance, roughShare],
    ['Flips at', own?.flipsAt, (value) => `${Number(value.toFixed(3))} bp`],
    ['Own peaks', own?.ownPeaks, String],
  ];
  const lookAlikes = (match && evidence ? evidence.lookAlikesOf(match) : [])
    .map((unit) => comparison.set.units[unit]!)
    .map((unit) => `${unitLabel(unit)} (id ${unit.id})`);
  const whyNot = match && explainAway(comparison, result.sample, match.unit);
  const remark = (severity: Problem['severity'], what: string): Problem => ({
    code: 'flagged-match',
    severity,
    what,
  });
  const remarks = [
    ...(whyNot ? [remark('warning', `${inWords(own!.probability)} ${whyNot}`)] : []),
    ...(match?.unlikely
      ? [
          remark(
            'notice',
            `The rule leaves it out: the least probability is ${leastProbabilityOf(comparison.settings)}.`,
          ),
        ]
      : []),
    // The probability itself says what the flag for it would.
    ...(own?.flags ?? [])
      .filter((flag) => flag !== 'chance')
      .map((flag) => remark('warning', FLAGS[flag])),
    ...(lookAlikes.length > 0
      ? [
          remark(
            'notice',
            `This sample cannot tell it from ${listed(lookAlikes, 4)}. The probability and the abundance are of all together.`,
          ),
        ]
      : []),
  ];
  return (
    <section aria-label="Evidence">
      <dl className="evidence">
        {figures.map(
          ([name, value = NaN, textOf]) =>
            !Number.isNaN(value) && (
              <div key={name}>
                <dt>
                  <Explained term={name} />
                </dt>
                <dd>{textOf(value)}</dd>
              </div>
            ),
        )}
      </dl>
      {isWeighed && Number.isNaN(own?.probability) && (
        <p className="note muted">Working out its probability…</p>
      )}
      {isWeighed && smallSetNotice({ ...comparison, results: [result] }).length > 0 && (
        <p className="note muted">With so small a set, the probability is rough.</p>
      )}
      {remarks.map((one) => (
        <ProblemList key={one.what} problems={[one]} />
      ))}
    </section>
  );
}
