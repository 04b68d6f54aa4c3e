import { COMMANDS } from '@contract/commands';
import { Copy, Plus, Save, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { app } from '../../store/app';
import { Button } from '../../ui/Button';
import { CommandButton } from '../../ui/CommandButton';
import { MenuButton } from '../../ui/MenuButton';
import { Segments } from '../../ui/Segments';
import { SetStatus } from '../../ui/SetStatus';
import { TaskStatus } from '../../ui/TaskStatus';
import { UndoButtons } from '../../ui/UndoButtons';
import { useTitle } from '../../ui/use-title';
import { GroupsView } from './GroupsView';
import { UnitForm } from './UnitForm';
import { UnitList } from './UnitList';
import { UnitTable } from './UnitTable';
import './reference.css';

function addUnit(): void {
  app.units.add();
  requestAnimationFrame(() => document.getElementById('unit-name')?.focus());
}

const VIEWS = { unit: 'Unit', table: 'Table', groups: 'Groups' };

const SET_MENU = [
  { label: 'Sort by Name', action: () => app.units.sort('name') },
  { label: 'Sort by Id', action: () => app.units.sort('id') },
  ...(
    [
      'reference.build',
      'reference.combine',
      'reference.subset',
      'reference.exportTable',
      'reference.exportPair',
    ] as const
  ).map((id) => ({ label: COMMANDS[id].label, action: () => app.commands.run(id, 'reference') })),
];

export function ReferenceWindow(): ReactElement | null {
  const [view, setView] = useState<keyof typeof VIEWS>('unit');
  const { active, unitId } = useStore(app.reference.store);
  useTitle(`${app.reference.isUnsaved(active) ? '● ' : ''}${active?.name} – Reference set`);
  if (!active) return null;
  const draft = active.history.present;
  const unit = draft.set.units.find(({ id }) => id === unitId);
  return (
    <div className="window">
      <header className="bar chrome toolbar" role="toolbar" aria-label="Units">
        <Segments label="View" choices={VIEWS} value={view} onChange={setView} />
        <span className="divider" />
        <Button look="quiet" icon={Plus} title="Add an empty unit" onClick={addUnit}>
          New
        </Button>
        <Button
          look="quiet"
          icon={Copy}
          title="Add a copy of this unit"
          disabled={!unit}
          onClick={() => app.units.duplicate(unitId!)}
        >
          Duplicate
        </Button>
        <Button
          look="quiet"
          icon={Trash2}
          title="Delete this unit"
          disabled={!unit}
          onClick={() => app.units.remove(unitId!)}
        >
          Delete
        </Button>
        <span className="divider" />
        <UndoButtons history={active.history} travel={app.reference.travel} />
        <span className="spacer" />
        <MenuButton items={SET_MENU}>Whole set</MenuButton>
        <CommandButton
          command="reference.save"
          icon={Save}
          look={app.reference.isUnsaved(active) ? 'primary' : ''}
        />
      </header>
      <main className="split">
        {view === 'unit' && (
          <>
            <UnitList draft={draft} unitId={unitId} />
            <UnitForm draft={draft} unit={unit} />
          </>
        )}
        {view === 'table' && <UnitTable draft={draft} />}
        {view === 'groups' && <GroupsView set={draft.set} unitId={unitId} />}
      </main>
      <footer className="status-bar">
        <SetStatus />
        <span className="spacer" />
        <TaskStatus />
      </footer>
    </div>
  );
}
