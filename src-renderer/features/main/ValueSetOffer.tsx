import { LIMITS } from '@core/model/limits';
import { count, listedQuoted } from '@core/model/phrases';
import { valueSetsInForce } from '@core/project/project';
import { distinctLabels } from '@core/samples/mapping/label-matches';
import { Info } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { app } from '../../shell/app';
import { Button } from '../../ui/Button';
import { CommandButton } from '../../ui/CommandButton';
import { useProject, useWorkspace } from '../../ui/use-workspace';

/** More labels than this are sample names or numbers, not indicators. */
const MOST_LABELS = 40;

/** While there are no value sets, offers one for each label in the open files. */
export function ValueSetOffer(): ReactElement | null {
  const wanted = useProject(valueSetsInForce).length === 0;
  const { sources, placements } = useWorkspace(({ samples }) => samples);
  const labels = useMemo(
    () =>
      wanted
        ? [
            ...new Set(
              sources.flatMap(({ table }, at) =>
                placements[at]!.by === 'indicator' ? distinctLabels(table.peaks) : [],
              ),
            ),
          ]
        : [],
    [wanted, sources, placements],
  );
  if (labels.length === 0 || labels.length > MOST_LABELS) return null;
  const valueSets = labels.map((name) => ({
    name,
    indicators: name.length <= LIMITS.indicatorCharacters && !/[,;]/.test(name) ? [name] : [],
  }));
  return (
    <div className="banner">
      <Info aria-hidden />
      <p>
        There are no value sets yet. The rows are labelled {listedQuoted(labels)}: make a value set
        of each, or load a reference set, which brings its own.
      </p>
      <Button look="primary" onClick={() => app.valueSets.acceptOfferedValueSets(valueSets)}>
        Create {count(labels.length, 'value set')}
      </Button>
      <CommandButton command="reference.load" look="">
        Load set…
      </CommandButton>
    </div>
  );
}
