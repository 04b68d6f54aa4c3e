import { count, withThousandsSeparators } from '@core/model/phrases';
import type { Problem } from '@core/model/problem';
import { peakCounts } from '@core/outputs/samples/sample-summary';
import { Funnel, ListTree, X } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { app } from '../../shell/app';
import { Button } from '../../ui/Button';
import { Check } from '../../ui/Check';
import { CommandButton } from '../../ui/CommandButton';
import { MenuButton } from '../../ui/MenuButton';
import { NumberField } from '../../ui/NumberField';
import { ProblemList } from '../../ui/ProblemList';
import { useProject, useWorkspace } from '../../ui/use-workspace';
import { SampleGrid } from './SampleGrid';

const FILTERS = [
  ['minHeight', 'Lowest height'],
  ['minSize', 'Smallest size'],
  ['maxSize', 'Largest size'],
] as const;

const EXPORTS = [
  { label: 'TRAMPR pair…', action: () => app.commands.run('samples.exportPair', 'main') },
  { label: 'GeneMapper table…', action: () => app.commands.run('samples.exportTable', 'main') },
  { label: 'GenAlEx table…', action: () => app.commands.run('samples.exportGenalex', 'main') },
  {
    label: 'This summary…',
    action: () => app.samples.exportSummary(),
  },
];

/** Every open sample by value set, with what applies to them all: filters and renames. */
export function SampleList({ problems }: { readonly problems: readonly Problem[] }): ReactElement {
  const study = useWorkspace(({ samples }) => samples.study);
  const selected = useWorkspace(({ view }) => view.selection.length);
  const {
    steps: { limits, stutter },
    renames,
    ploidy,
  } = useProject((whole) => whole);
  const filtering = (limits ?? stutter) !== undefined;
  const [showFilters, setShowFilters] = useState(filtering);
  const [search, setSearch] = useState('');
  const [onlyLacking, setOnlyLacking] = useState(false);
  const lacking = useMemo(
    () => study.samples.filter((_, at) => peakCounts(study, at).includes(0)).length,
    [study],
  );
  const doubts = problems.filter(({ severity }) => severity !== 'notice');

  return (
    <section className="fill" aria-label="All samples">
      {doubts.length > 0 && (
        <div className="file-problems">
          <ProblemList problems={doubts} active />
        </div>
      )}
      <div className="bar">
        <input
          type="search"
          aria-label="Search samples"
          placeholder="Search samples"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <span>
          {count(study.samples.length, 'sample')}, {count(study.size.length, 'peak')}
        </span>
        {(lacking > 0 || onlyLacking) && (
          <Check checked={onlyLacking} onChange={setOnlyLacking}>
            <span className="warning">
              Only the {withThousandsSeparators(lacking)} with a value set missing
            </span>
          </Check>
        )}
        <span className="spacer" />
        <Button
          look="quiet"
          icon={Funnel}
          aria-expanded={showFilters}
          onClick={() => setShowFilters(!showFilters)}
        >
          Peak filters{filtering && ' (on)'}
        </Button>
        <CommandButton command="samples.import" icon={ListTree}>
          Import assistant…
        </CommandButton>
        <MenuButton items={EXPORTS}>Export</MenuButton>
        {selected > 0 && (
          <CommandButton command="compare.one" look="primary">
            Compare {withThousandsSeparators(selected)} selected
          </CommandButton>
        )}
      </div>
      {showFilters && (
        <div className="bar fields">
          {FILTERS.map(([limit, label]) => (
            <NumberField
              key={limit}
              label={label}
              blank="Off"
              value={limits?.[limit] ?? null}
              onChange={(value: number | null) =>
                app.samples.limitPeaks({ [limit]: value ?? undefined })
              }
            />
          ))}
          <span className="divider" />
          <NumberField
            label="Stutter below (%)"
            wholeFrom={1}
            blank="Off"
            value={stutter ? Math.round(stutter.share * 100) : null}
            onChange={(share: number | null) =>
              app.samples.filterStutter(share === null ? undefined : Math.min(99, share) / 100)
            }
          />
          <NumberField
            label="Ploidy"
            wholeFrom={1}
            blank="Auto"
            value={ploidy ?? null}
            onChange={(most: number | null) => app.samples.setPloidy(most ?? undefined)}
          />
        </div>
      )}
      {renames.length > 0 && (
        <div className="bar">
          {renames.map((rename, at) => (
            <span key={at} className="chip">
              {rename.from} is read as {rename.to}
              <Button
                look="quiet small"
                icon={X}
                aria-label={`Stop reading ${rename.from} as ${rename.to}`}
                onClick={() => app.samples.forgetRename(rename)}
              />
            </span>
          ))}
        </div>
      )}
      <SampleGrid study={study} search={search} onlyLacking={onlyLacking} />
    </section>
  );
}
