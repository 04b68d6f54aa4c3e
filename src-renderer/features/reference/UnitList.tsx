import { fragmentCount, unitLabel } from '@core/model/reference-set';
import type { ReferenceDraft } from '@core/reference/reference-draft';
import { useCallback, type ReactElement } from 'react';
import { app } from '../../shell/app';
import { SearchList } from '../../ui/SearchList';

interface UnitListProps {
  readonly draft: ReferenceDraft;
  readonly unitId: string | undefined;
}

/** The units by name, with those that are empty or have an invalid field marked. */
export function UnitList({ draft: { set, typed }, unitId }: UnitListProps): ReactElement {
  const { units } = set;
  const textOf = useCallback((at: number) => `${unitLabel(units[at]!)} ${units[at]!.id}`, [units]);
  const render = (at: number): ReactElement => {
    const unit = units[at]!;
    const invalid = typed.some((text) => text.error && text.unitId === unit.id);
    return (
      <>
        <span className={`clipped spacer ${unit.name.trim() ? '' : 'muted'}`}>
          {unitLabel(unit)}
        </span>
        {invalid ? (
          <span className="error">invalid</span>
        ) : (
          fragmentCount(unit) === 0 && <span className="warning">empty</span>
        )}
        <span className="muted clipped" style={{ maxWidth: '35%' }}>
          {unit.id}
        </span>
      </>
    );
  };
  return (
    <nav className="unit-list" aria-label="Units">
      <SearchList
        label="units"
        count={units.length}
        textOf={textOf}
        render={render}
        selected={units.findIndex(({ id }) => id === unitId)}
        onSelect={(at) => app.view.showUnit(units[at]!.id)}
      />
    </nav>
  );
}
