import type { Settings } from '@contract/settings';
import { EMPTY_PROJECT, type Project } from '@core/project/project';
import { OpenProject } from './open-project';
import { Queue } from './sequencing';
import { Services } from './services';
import type { Home, ProjectStart } from './state';

/** A project that starts from the settings, and from nothing else. */
export function newProject({ matching, preferredRules, sizeColumn, valueSets }: Settings): Project {
  return {
    ...EMPTY_PROJECT,
    matching: { ...matching, rule: preferredRules.species },
    sizeColumn,
    valueSets,
  };
}

/** Holds the one open project, and is the only way to put another in its place. */
export class ProjectSlot {
  open: OpenProject;
  private readonly replacements = new Queue();

  constructor(readonly services: Services) {
    this.open = new OpenProject(services, { project: newProject(services.settings) });
  }

  /** Puts another project in place at once. For the start, when there is no work to lose. */
  begin(start: ProjectStart): void {
    this.open.close();
    this.services.tasks.announce('');
    this.open = new OpenProject(this.services, start);
  }

  /**
   * Puts another project in place, and returns whether it did. The open one stays whole and usable
   * until the other is ready, nothing is being done to it, and `mayLeave` has agreed to its latest
   * change. `load` gives undefined where it failed or was cancelled.
   */
  replace(
    mayLeave: (open: OpenProject) => Promise<boolean>,
    load: (open: OpenProject) => Promise<ProjectStart | undefined>,
  ): Promise<boolean> {
    return this.replacements.add(async () => {
      const { open } = this;
      let agreedAt: number | undefined;
      let start: ProjectStart | undefined;
      let homeAtLoad: Home | undefined;
      // A save in the meantime may have gone to the very file that was loaded.
      const wasSavedSinceLoad = (): boolean => open.state.home !== homeAtLoad;
      for (;;) {
        if (open.isBusy) await open.finishWork();
        else if (agreedAt !== open.changeCount) {
          agreedAt = open.changeCount;
          if (!(await mayLeave(open))) return false;
        } else if (!start || wasSavedSinceLoad()) {
          homeAtLoad = open.state.home;
          start = await load(open);
          if (!start) return false;
        } else {
          this.begin(start);
          return true;
        }
      }
    });
  }
}
