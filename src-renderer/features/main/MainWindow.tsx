import { baseName } from '@core/model/paths';
import { useEffect, useState, type ReactElement } from 'react';
import { later } from '../../ui/later';
import { useTitle } from '../../ui/use-title';
import { useWorkspace } from '../../ui/use-workspace';
import { fileInView } from '../../workspace/state';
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
  const file = useWorkspace(fileInView);
  const { problemsShown, listing } = useWorkspace(({ view }) => view);
  const openingId = useWorkspace(({ openingId }) => openingId);
  const home = useWorkspace(({ home }) => home);
  useTitle(home ? `${baseName(home.path)} – Fragmatic` : 'Fragmatic');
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
      <main key={openingId} className="fill">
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
        {problemsShown && <ProblemsPanel problems={problems} />}
      </main>
      <StatusBar problems={problems} />
    </div>
  );
}
