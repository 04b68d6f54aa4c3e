import {
  FolderOpen,
  GitCompareArrows,
  Layers,
  Library,
  Pencil,
  Save,
  Settings,
  X,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { app } from '../../shell/app';
import { CommandButton } from '../../ui/CommandButton';
import { MenuButton } from '../../ui/MenuButton';

const SET_MENU = [
  { label: 'Load a reference set…', action: () => app.commands.run('reference.load', 'main') },
  { label: 'New reference set', action: () => app.commands.run('reference.new', 'main') },
];

export function Toolbar(): ReactElement {
  return (
    <header className="bar chrome toolbar" role="toolbar" aria-label="Commands">
      <CommandButton command="file.open" icon={FolderOpen} />
      <CommandButton command="file.close" icon={X} />
      <span className="divider" />
      <span className="split-button">
        <CommandButton command="reference.load" icon={Library}>
          Load/New
        </CommandButton>
        <MenuButton label="Load or start a reference set" items={SET_MENU} />
      </span>
      <CommandButton command="reference.save" icon={Save} />
      <CommandButton command="reference.edit" icon={Pencil} />
      <span className="divider" />
      <CommandButton command="compare.one" icon={GitCompareArrows} />
      <CommandButton command="compare.all" icon={Layers} />
      <span className="spacer" />
      <CommandButton command="view.settings" icon={Settings} />
    </header>
  );
}
