import { formatLocusRange, parseLocusRange } from '@core/model/panel';
import { count, withThousandsSeparators } from '@core/model/phrases';
import { indicatorComplaint, isPanel, nameComplaint, splitIndicators } from '@core/model/value-set';
import { valueSetsInForce } from '@core/project/project';
import { countRowsByIndicator } from '@core/samples/mapping/label-matches';
import { Plus, Trash2 } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { app } from '../../shell/app';
import { Button } from '../../ui/Button';
import { Check } from '../../ui/Check';
import { LiveField } from '../../ui/LiveField';
import { Swatch } from '../../ui/Swatch';
import { colourAt } from '../../ui/figures/colours';
import { useProject, useWorkspace } from '../../ui/use-workspace';

function describeCatch(
  byIndicator: ReadonlyMap<string, number>,
  indicators: readonly string[],
): string {
  const total = count(
    [...byIndicator.values()].reduce((sum, rows) => sum + rows, 0),
    'row',
  );
  const named = [...new Set([...indicators, ...byIndicator.keys()])];
  if (named.length < 2) return total;
  return `${total} (${named.map((name) => `${name}: ${withThousandsSeparators(byIndicator.get(name) ?? 0)}`).join(', ')})`;
}

function addAndFocus(): void {
  app.valueSets.addValueSet();
  requestAnimationFrame(() =>
    document.querySelector<HTMLInputElement>('.value-sets tbody tr:last-child input')?.select(),
  );
}

/** The value sets and their indicators, with the rows that each catches in the file in view. */
export function ValueSetEditor(): ReactElement {
  const valueSets = useProject(valueSetsInForce);
  const setName = useProject(({ reference }) => reference?.name);
  const { sources, placements } = useWorkspace(({ samples }) => samples);
  const fileId = useWorkspace(({ view }) => view.fileId);
  const place = sources.findIndex(({ id }) => id === fileId);
  const [file, way] = [sources[place], placements[place]?.by];
  const caught = useMemo(
    () => (file && way === 'indicator' ? countRowsByIndicator(file.peaks, valueSets) : undefined),
    [file, way, valueSets],
  );
  const [wantsPanel, setWantsPanel] = useState(false);
  const hasPanel = isPanel(valueSets);
  const panel = hasPanel || wantsPanel;
  return (
    <section className="stack">
      <h2>Value sets</h2>
      <p className="muted">
        One for each primer and enzyme, or locus. An indicator is the label in column 1 of its rows;
        separate several with commas.{' '}
        {setName
          ? `These belong to ${setName}, and are saved with it.`
          : 'A new reference set starts with these.'}{' '}
        {!hasPanel && 'Once you edit them here, new projects start with them too.'}
      </p>
      {valueSets.length > 0 && (
        <table className="plain-table value-sets">
          <thead>
            <tr>
              <td style={{ width: 18 }} />
              <th>Name</th>
              <th style={{ width: '19%' }}>Indicators</th>
              {panel && <th style={{ width: '19%' }}>Dye and range</th>}
              <th className="clipped">{file ? `Rows in ${file.name}` : 'Rows caught'}</th>
              <td style={{ width: 34 }} />
            </tr>
          </thead>
          <tbody>
            {valueSets.map(({ name, indicators, range }, at) => {
              const others = valueSets.toSpliced(at, 1);
              return (
                <tr key={at}>
                  <td className="colour">
                    <Swatch colour={colourAt(at)} />
                  </td>
                  <td>
                    <LiveField
                      aria-label={`Name of value set ${at + 1}`}
                      value={name}
                      apply={(text) =>
                        nameComplaint(text.trim(), others) ??
                        void app.valueSets.changeValueSet(at, { name: text.trim() })
                      }
                    />
                  </td>
                  <td>
                    <LiveField
                      aria-label={`Indicators of value set ${at + 1}`}
                      value={indicators.join(', ')}
                      apply={(text) =>
                        indicatorComplaint(splitIndicators(text), others) ??
                        void app.valueSets.changeValueSet(at, { indicators: splitIndicators(text) })
                      }
                    />
                  </td>
                  {panel && (
                    <td>
                      <LiveField
                        aria-label={`Dye and range of value set ${at + 1}`}
                        placeholder="B 100-160"
                        value={range ? formatLocusRange(range) : ''}
                        apply={(text) =>
                          text.trim() && !parseLocusRange(text)
                            ? 'Write it as B 100-160.'
                            : void app.valueSets.changeValueSet(at, {
                                range: text.trim()
                                  ? { ...range, ...parseLocusRange(text)! }
                                  : undefined,
                              })
                        }
                      />
                    </td>
                  )}
                  <td
                    className={`caught ${!caught || range ? 'muted' : caught[at]!.size === 0 ? 'warning' : ''}`}
                  >
                    {range
                      ? 'By dye and size'
                      : caught
                        ? describeCatch(caught[at]!, indicators)
                        : file
                          ? `Goes by ${way}, not by indicator`
                          : 'No file is open'}
                  </td>
                  <td>
                    <Button
                      look="quiet"
                      icon={Trash2}
                      aria-label={`Delete ${name}`}
                      onClick={() => void app.valueSets.deleteValueSet(at)}
                    />
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
      <div className="row wrapping">
        <Button icon={Plus} onClick={addAndFocus}>
          Add value set
        </Button>
        {!hasPanel && (
          <Check checked={wantsPanel} onChange={setWantsPanel}>
            These are loci, each in a dye and a size range
          </Check>
        )}
      </div>
    </section>
  );
}
