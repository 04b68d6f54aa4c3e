import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { app } from '../../store/app';
import { Button } from '../../ui/Button';
import { NumberField } from '../../ui/NumberField';
import { useTitle } from '../../ui/use-title';
import { RuleFields } from './RuleFields';
import { ValueSetEditor } from './ValueSetEditor';
import './settings.css';

export function SettingsWindow(): ReactElement {
  useTitle('Settings');
  const { settings } = useStore(app.settings.store);
  const { change } = app.settings;
  return (
    <div className="window">
      <main className="settings fill">
        <RuleFields settings={settings} onChange={change} />
        <ValueSetEditor />
        <section className="stack">
          <h2>Sample files</h2>
          <div className="form">
            <NumberField
              label="Size column"
              wholeFrom={1}
              blank="Automatic"
              value={settings.sizeColumn}
              onChange={(sizeColumn: number | null) => change({ sizeColumn })}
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
