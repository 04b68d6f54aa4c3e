import { FLAGS } from '@core/analyses/evidence/flags';
import type { Proposal } from '@core/analyses/missing-species';
import type { Comparison } from '@core/matching/comparison';
import { count, listed, percent } from '@core/model/phrases';
import { nextUnitNumber, type ReferenceSet } from '@core/model/reference-set';
import { useCallback, useState, type ReactElement } from 'react';
import { app } from '../../shell/app';
import { Button } from '../../ui/Button';
import { Swatch } from '../../ui/Swatch';
import { colourAt } from '../../ui/figures/colours';
import { useJob } from '../../ui/use-job';

function addAsUnit({ valueSets, defaultBounds }: ReferenceSet, { fragments }: Proposal): void {
  const id = String(nextUnitNumber(app.store.getState().project.reference?.set.units ?? []));
  void app.units.addUnits({
    valueSets,
    defaultBounds,
    units: [{ id, name: '', fragments, info: { origin: 'proposed from unexplained peaks' } }],
  });
}

/** Patterns that recur among the peaks that no match explains, each of which can become a unit. */
export function MissingView({ comparison }: { readonly comparison: Comparison }): ReactElement {
  const { study, set } = comparison;
  const { value: proposals } = useJob(
    useCallback(
      (signal: AbortSignal) => app.run('proposeSpecies', [comparison], { signal }),
      [comparison],
    ),
  );
  const [added, setAdded] = useState<readonly Proposal[]>([]);
  if (!proposals?.length)
    return (
      <p className="empty">
        {proposals
          ? 'No pattern of unexplained peaks recurs in three or more samples.'
          : 'Looking for patterns…'}
      </p>
    );
  return (
    <div className="result-picture fill" tabIndex={0} style={{ overflow: 'auto' }}>
      <p>
        These patterns recur among the peaks that no match explains. Each may be a species that the
        set lacks, or peaks of several that go together. Check one in its samples before you trust
        it.
      </p>
      <table className="plain-table ruled">
        <thead>
          <tr>
            {set.valueSets.map(({ name }, at) => (
              <th key={name} className="number">
                <Swatch colour={colourAt(at)} />
                {name}
              </th>
            ))}
            <th className="number">Height</th>
            <th>Found in</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {proposals.map((proposal, rank) => (
            <tr key={rank}>
              {proposal.fragments.map((sizes, at) => (
                <td key={at} className="number">
                  {sizes[0]?.toFixed(2)}
                </td>
              ))}
              <td className="number" title="Its mean share of the peak height in those samples">
                {percent(proposal.share)}
              </td>
              <td>
                <strong>{count(proposal.samples.length, 'sample')}:</strong>{' '}
                {listed(proposal.samples.map((sample) => study.samples[sample]!.name))}
                {proposal.uncut && <p className="warning">{FLAGS.uncut}</p>}
              </td>
              <td>
                <Button
                  look="small"
                  disabled={added.includes(proposal)}
                  onClick={() => {
                    setAdded([...added, proposal]);
                    addAsUnit(set, proposal);
                  }}
                >
                  {added.includes(proposal) ? 'Added' : 'Add as a unit'}
                </Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
