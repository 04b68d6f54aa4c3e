import { useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { app } from '../../store/app';
import { later } from '../../ui/later';
import { FileTabs } from '../files/FileTabs';
import { ProblemsPanel } from './ProblemsPanel';
import { StatusBar } from './StatusBar';
import { Toolbar } from './Toolbar';
import { ValueSetOffer } from './ValueSetOffer';
import { Welcome } from './Welcome';
import { useProblems } from './use-problems';
import './main.css';

const loadFileView = (): Promise<typeof import('../files/FileView')> => import('../files/FileView');
const FileView = later(loadFileView, 'FileView');
const SampleList = later(() => import('../samples/SampleList'), 'SampleList');

export function MainWindow(): ReactElement {
  const file = useStore(app.files.store, ({ files, activeId }) =>
    files.find(({ id }) => id === activeId),
  );
  const panelOpen = useStore(app.problems.store, ({ panelOpen }) => panelOpen);
  const listing = useStore(app.files.store, ({ listing }) => listing);
  const problems = useProblems();
  const [dropping, setDropping] = useState(false);
  // The grid's code is large, so it is loaded while the user is still choosing files.
  useEffect(() => void setTimeout(() => void loadFileView(), 300), []);
  return (
    <div
      className={dropping ? 'window dropping' : 'window'}
      onDragOver={(event) => {
        if (!event.dataTransfer.types.includes('Files')) return;
        event.preventDefault();
        setDropping(true);
      }}
      onDragLeave={(event) => event.relatedTarget ?? setDropping(false)}
      onDrop={() => setDropping(false)}
    >
      <Toolbar />
      <main className="fill">
        {file ? (
          <>
            <ValueSetOffer />
            <FileTabs problems={problems} />

            {listing ? (
              <SampleList problems={problems} />
            ) : (
              <FileView file={file} problems={problems} />
            )}
          </>
        ) : (
          <Welcome />
        )}
        {panelOpen && <ProblemsPanel problems={problems} />}
      </main>
      <StatusBar problems={problems} />
    </div>
  );
}
