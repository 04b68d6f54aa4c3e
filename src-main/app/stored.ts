import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { ok, type Outcome, type Problem } from '@core/model/problem';
import Store from 'electron-store';
import { diskFailure } from '../disk/disk-problem';
import { parseStoredValues, type StoredValues } from './stored-values';

/** What is remembered between starts, in `settings.json`. It stays in force if it cannot be saved. */
export class Stored {
  /** What went wrong on reading. */
  readonly problems: Problem[] = [];
  private readonly values: StoredValues;

  constructor(private readonly folder: string) {
    try {
      this.values = parseStoredValues(this.open().store);
    } catch {
      this.values = parseStoredValues({});
      this.putAside();
    }
  }

  get<Key extends keyof StoredValues>(key: Key): StoredValues[Key] {
    return this.values[key];
  }

  set<Key extends keyof StoredValues>(key: Key, value: StoredValues[Key]): Outcome<null> {
    this.values[key] = value;
    try {
      this.open({ clearInvalidConfig: true }).set(this.values);
      return ok(null);
    } catch (error) {
      return diskFailure(this.path, 'written', error);
    }
  }

  private get path(): string {
    return join(this.folder, 'settings.json');
  }

  private open(options?: { clearInvalidConfig: boolean }): Store {
    return new Store({ name: 'settings', cwd: this.folder, ...options });
  }

  private putAside(): void {
    const aside = join(this.folder, `settings-damaged-${Date.now()}.json`);
    let fix = `The damaged file is kept as ${aside}.`;
    try {
      renameSync(this.path, aside);
    } catch {
      fix = 'Check the permissions of its folder.';
    }
    const what =
      'The settings file could not be read, so Fragmatic started with its default settings.';
    this.problems.push({
      code: 'damaged-settings',
      severity: 'warning',
      file: this.path,
      what,
      fix,
    });
  }
}
