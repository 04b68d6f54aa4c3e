import { bundle } from './lib/bundle.mjs';
import { installPackages } from './lib/dependencies.mjs';
import { driveApp } from './lib/drive-app.mjs';
import { run, toolPath } from './lib/shell.mjs';

/** @type {Record<string, (args: string[]) => void | Promise<void>>} */
const STAGES = {
  lint() {
    run(process.execPath, [toolPath('prettier'), '--check', '.']);
    run(process.execPath, [toolPath('typescript', 'tsc')]);
    run(process.execPath, [
      toolPath('dependency-cruiser', 'depcruise'),
      'src-core',
      'src-main',
      'src-renderer',
    ]);
    run(process.execPath, [toolPath('eslint'), '--max-warnings=0', '.']);
  },
  async unit(args) {
    await bundle();
    run(process.execPath, [toolPath('vitest'), 'run', ...args]);
  },
  e2e: (args) => driveApp('e2e', args),
};

installPackages();
const [first = '', ...rest] = process.argv.slice(2);
const chosen = STAGES[first];
// This one installs the `.deb` on the machine, so it runs only when it is named.
if (first === 'install') await driveApp('install', rest);
else if (chosen) await chosen(rest);
else for (const stage of Object.values(STAGES)) await stage([]);
