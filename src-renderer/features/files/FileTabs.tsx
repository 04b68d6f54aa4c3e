import { count } from '@core/model/phrases';
import type { Problem } from '@core/model/problem';
import type { ProjectFile } from '@core/project/project';
import { Table2, TriangleAlert, X } from 'lucide-react';
import { memo, useCallback, useEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { app } from '../../shell/app';
import { CommandButton } from '../../ui/CommandButton';
import { Picker } from '../../ui/Picker';
import { useProject, useWorkspace } from '../../ui/use-workspace';

interface TabProps {
  readonly file: ProjectFile;
  /** Where it was opened from, else its name. */
  readonly path: string;
  readonly active: boolean;
  readonly troubled: boolean;
}

const Tab = memo(function Tab({
  file: { id, name },
  path,
  active,
  troubled,
}: TabProps): ReactElement {
  return (
    <div
      role="tab"
      className="tab"
      aria-selected={active}
      tabIndex={active ? 0 : -1}
      title={troubled ? `${path}\nThis file has problems.` : path}
      onClick={() => app.view.showFile(id)}
      onAuxClick={(event) => event.button === 1 && void app.files.closeFiles([id])}
    >
      {troubled && <TriangleAlert className="warning" aria-hidden />}
      <span className="clipped">{name}</span>
      <X
        className="close"
        aria-hidden
        onClick={(event) => {
          event.stopPropagation();
          void app.files.closeFiles([id]);
        }}
      />
    </div>
  );
});

/** Only the tabs around the one in view are drawn. The list reaches the others. */
const MOST_TABS = 100;

/** One tab for each open file, with a searchable list of them. */
export function FileTabs({ problems }: { readonly problems: readonly Problem[] }): ReactElement {
  const files = useProject(({ files }) => files);
  const paths = useWorkspace(({ paths }) => paths);
  const { fileId: activeId, listing } = useWorkspace(({ view }) => view);
  const strip = useRef<HTMLDivElement>(null);
  const at = files.findIndex(({ id }) => id === activeId);
  const first = Math.max(
    0,
    Math.min(Math.round(at / 20) * 20 - MOST_TABS / 2, files.length - MOST_TABS),
  );
  const troubled = new Set(
    problems.filter(({ severity }) => severity !== 'notice').map(({ fileId }) => fileId),
  );
  const nameAt = useCallback((place: number) => files[place]!.name, [files]);
  const goTo = (place: number): void =>
    app.view.showFile(files[(place + files.length) % files.length]!.id);

  useEffect(() => {
    const tab = strip.current!.children[at - first] as HTMLElement | undefined;
    tab?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (strip.current!.contains(document.activeElement)) tab?.focus();
  }, [at, first]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const place = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (place === undefined) return;
    event.preventDefault();
    goTo(place);
  };
  return (
    <div className="tab-strip">
      <CommandButton command="samples.list" look="quiet tab" icon={Table2} aria-pressed={listing}>
        All samples
      </CommandButton>
      <div
        ref={strip}
        className={listing ? 'tabs behind' : 'tabs'}
        role="tablist"
        aria-label="Sample files"
        onKeyDown={onKeyDown}
        onWheel={(event) => (event.currentTarget.scrollLeft += event.deltaY)}
      >
        {files.slice(first, first + MOST_TABS).map((file) => (
          <Tab
            key={file.id}
            file={file}
            path={paths.get(file.origin) ?? file.name}
            active={file.id === activeId}
            troubled={troubled.has(file.id)}
          />
        ))}
      </div>
      <Picker
        title="Find an open file"
        look="quiet small"
        label="files"
        count={files.length}
        textOf={nameAt}
        selected={at}
        onSelect={goTo}
      >
        {count(files.length, 'file')}
      </Picker>
    </div>
  );
}
