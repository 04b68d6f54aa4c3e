import type { MenuState } from '@contract/channels';
import { COMMANDS, waitingFor, type CommandId } from '@contract/commands';
import { THEMES } from '@contract/settings';
import { distinctFileNames } from '@core/model/paths';
import type { MenuItemConstructorOptions as Item } from 'electron';

/** Everything that the menus show. */
export interface MenuView extends MenuState {
  readonly mac: boolean;
  readonly theme: (typeof THEMES)[number];
  readonly recentSets: readonly string[];
  readonly recentProjects: readonly string[];
  /** Whether a window other than the main one is in front, for Close to close. */
  readonly childInFront: boolean;
}

/** What the menu items do. */
export interface MenuActions {
  command(id: CommandId): void;
  loadRecent(path: string): void;
  focusWindow(name: string): void;
  setTheme(theme: MenuView['theme']): void;
  /** One step in or out, or 0 for the actual size. */
  zoom(step: -1 | 0 | 1): void;
  quit(): void;
}

const SEPARATOR: Item = { type: 'separator' };

/** An ampersand in a menu label would mark an access key. */
const literal = (label: string): string => label.replaceAll('&', '&&');

function viewItems({ theme }: MenuView, actions: MenuActions): Item[] {
  const themes = THEMES.map((choice): Item => ({
    id: `view.theme.${choice}`,
    label: choice[0]!.toUpperCase() + choice.slice(1),
    type: 'radio',
    checked: choice === theme,
    click: () => actions.setTheme(choice),
  }));
  return [
    { label: 'Theme', submenu: themes },
    SEPARATOR,
    {
      id: 'view.zoomIn',
      label: 'Zoom In',
      accelerator: 'CmdOrCtrl+=',
      click: () => actions.zoom(1),
    },
    {
      id: 'view.zoomOut',
      label: 'Zoom Out',
      accelerator: 'CmdOrCtrl+-',
      click: () => actions.zoom(-1),
    },
    {
      id: 'view.zoomReset',
      label: 'Actual Size',
      accelerator: 'CmdOrCtrl+0',
      click: () => actions.zoom(0),
    },
  ];
}

/** The menus for a state of the app. */
export function menuTemplate(view: MenuView, actions: MenuActions): Item[] {
  const items = (...ids: CommandId[]): Item[] =>
    ids.map((id) => ({
      id,
      label: COMMANDS[id].label,
      accelerator: COMMANDS[id].shortcut,
      enabled:
        waitingFor(id, view.facts) === undefined || (id === 'file.close' && view.childInFront),
      click: () => actions.command(id),
    }));
  const orNote = (list: Item[], label: string): Item[] =>
    list.length > 0 ? list : [{ label, enabled: false }];
  const recent = (kind: string, paths: readonly string[]): Item[] =>
    distinctFileNames(paths).map((name, at) => ({
      id: `${kind}.recent.${at}`,
      label: `&${at + 1}  ${literal(name)}`,
      click: () => actions.loadRecent(paths[at]!),
    }));
  const results = view.results.map(({ window, title }): Item => ({
    id: `results.${window}`,
    label: literal(title),
    click: () => actions.focusWindow(window),
  }));
  const quit: Item = {
    id: 'file.quit',
    label: 'Quit Fragmatic',
    accelerator: 'CmdOrCtrl+Q',
    click: () => actions.quit(),
  };
  const macMenu: Item = {
    label: 'Fragmatic',
    submenu: [
      { role: 'services' },
      SEPARATOR,
      { role: 'hide' },
      { role: 'hideOthers' },
      SEPARATOR,
      quit,
    ],
  };
  const menu = (label: string, ...groups: Item[][]): Item => ({
    label,
    submenu: groups
      .filter((group) => group.length > 0)
      .flatMap((group) => [SEPARATOR, ...group])
      .slice(1),
  });
  return [
    ...(view.mac ? [macMenu] : []),
    menu(
      '&File',
      items('file.open', 'file.example'),
      items('file.close', 'file.closeAll'),
      items('project.open', 'project.save', 'project.saveAs', 'project.close'),
      recent('project', view.recentProjects),
      view.mac ? [] : [quit],
    ),
    menu('&Edit', items('edit.undo', 'edit.redo'), [
      { role: 'cut' },
      { role: 'copy' },
      { role: 'paste' },
      { role: 'selectAll' },
    ]),
    menu('&View', viewItems(view, actions), items('view.settings')),
    menu(
      'S&amples',
      items('samples.list', 'samples.import', 'samples.plate'),
      items('samples.exportPair', 'samples.exportTable', 'samples.exportGenalex'),
    ),
    menu(
      '&Reference',
      items('reference.new', 'reference.load', 'reference.save', 'reference.saveAs'),
      items(
        'reference.edit',
        'reference.addSample',
        'reference.build',
        'reference.combine',
        'reference.subset',
      ),
      items('reference.exportTable', 'reference.exportPair'),
      orNote(recent('reference', view.recentSets), 'No recent sets'),
    ),
    menu(
      '&Compare',
      items('compare.one', 'compare.all'),
      items('compare.drift', 'compare.individuals'),
    ),
    menu('Re&sults', orNote(results, 'No results yet')),
    ...(view.mac ? [{ role: 'windowMenu' } as const] : []),
    menu('&Help', items('help.manual', 'help.examples'), items('help.about')),
  ];
}
