import type { ReactElement } from 'react';
import { app } from '../../shell/app';
import { Button } from '../../ui/Button';
import { NumberField } from '../../ui/NumberField';
import { useTitle } from '../../ui/use-title';
import { useProject, useWorkspace } from '../../ui/use-workspace';
import { RuleFields } from './RuleFields';
import { SavedForReuse } from './SavedForReuse';
import { ValueSetEditor } from './ValueSetEditor';
import './settings.css';

export function SettingsWindow(): ReactElement {
  useTitle('Settings');
  const openingId = useWorkspace(({ openingId }) => openingId);
  const sizeColumn = useProject(({ sizeColumn }) => sizeColumn);
  return (
    <div className="window">
      <main key={openingId} className="settings fill">
        <RuleFields />
        <ValueSetEditor />
        <SavedForReuse />
        <section className="stack">
          <h2>Sample files</h2>
          <div className="form">
            <NumberField
              label="Size column"
              wholeFrom={1}
              blank="Automatic"
              value={sizeColumn ?? null}
              onChange={(column: number | null) => app.settings.setSizeColumn(column ?? undefined)}
              hint="Counted from the left. Leave it empty to use the column headed Size."
            />
          </div>
        </section>
      </main>
      <footer className="status-bar" style={{ height: 44 }}>
        <span className="muted spacer">Changes apply at once.</span>
        <Button onClick={() => app.windows.close('settings')}>Done</Button>
      </footer>
    </div>
  );
}
