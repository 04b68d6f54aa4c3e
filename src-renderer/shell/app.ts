import * as commands from './commands';
import { workspace } from './main-workspace';
import * as questions from './questions';
import * as startup from './startup';
import * as windows from './windows';

const ofThisWindow = { ...workspace, commands, questions, startup, windows };

type Host = Window & { fragmaticApp?: typeof ofThisWindow };

const opener = window.opener as Host | null;

/**
 * The main window's workspace and shell. Every window runs this same bundle, so components must
 * come through here: importing those directly would give an unused copy.
 */
export const app = opener?.fragmaticApp ?? ((window as Host).fragmaticApp = ofThisWindow);

/** The name of the window that this code runs in. */
export const THIS_WINDOW = opener ? window.name : 'main';
