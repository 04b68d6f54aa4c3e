import type { Comparison } from '@core/matching/comparison';
import { ruleOf } from '@core/matching/match-settings';
import { formatProbability } from '@core/model/phrases';
import type { ResultEntry } from '@core/outputs/results/result-text';
import { useMemo, type ReactElement } from 'react';
import { Swatch } from '../../ui/Swatch';
import { colourAt } from '../../ui/figures/colours';

const MARKS = {
  equal: ['✓', 'good'],
  dropout: ['◐', 'warning'],
  mismatch: ['✕', 'error'],
  missing: ['–', 'muted'],
} as const;

/** A pair of genotypes: its figures, and its alleles locus by locus. */
export function LocusTable({
  comparison,
  sample,
  match,
}: { readonly comparison: Comparison } & Required<ResultEntry>): ReactElement {
  const detailOf = useMemo(
    () => ruleOf(comparison.settings).locusDetails!(comparison),
    [comparison],
  );
  const { loci, pid, pidSib } = detailOf(sample, match.unit);
  const figures = [
    ['Tanabe similarity', 'The share of the alleles that are paired', match.score.toFixed(3)],
    [
      'PID',
      'That two unrelated individuals have one genotype at the compared loci',
      formatProbability(pid),
    ],
    ['PIDsib', 'That two full siblings do', formatProbability(pidSib)],
  ];
  return (
    <>
      <dl className="evidence">
        {figures.map(([name, hint, text]) => (
          <div key={name} title={hint}>
            <dt>{name}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      <table className="plain-table ruled" aria-label="Loci">
        <thead>
          <tr>
            <th>Locus</th>
            <th>Sample</th>
            <th>Unit</th>
            <th>Result</th>
          </tr>
        </thead>
        <tbody>
          {loci.map(({ name, sample, unit, state }, at) => (
            <tr key={name}>
              <td>
                <Swatch colour={colourAt(at)} />
                {name}
              </td>
              <td>{sample.join(' / ')}</td>
              <td>{unit.join(' / ')}</td>
              <td className={MARKS[state][1]}>
                {MARKS[state][0]} {state}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
