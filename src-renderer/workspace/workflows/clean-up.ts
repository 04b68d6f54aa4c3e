import type { Project } from '@core/project/project';
import type { Rename } from '@core/samples/renames';
import { limitsInForce, type PeakLimits } from '@core/samples/steps/peak-limits';
import { OpenProject } from '../open-project';
import { settleMappings } from './map-runs';
import { checkSetFields } from './save-set';

/** Makes a change to the samples, and says that Undo takes it back. */
export function editSamples(
  open: OpenProject,
  label: string,
  edited: (project: Project) => Project,
): void {
  open.edit({ label, subject: 'samples' }, edited);
  open.tasks.announce(`Done: ${label}. Undo takes that back.`);
}

/** Reads a name in the samples as another from now on. */
export function readNameAs(open: OpenProject, from: string, to: string): void {
  editSamples(open, `Reading ${from} as ${to}`, (project) => ({
    ...project,
    renames: [...project.renames, { from, to }],
  }));
}

/** Takes a rename back. */
export function forgetRename(open: OpenProject, rename: Rename): void {
  editSamples(open, `No longer reading ${rename.from} as ${rename.to}`, (project) => ({
    ...project,
    renames: project.renames.filter((other) => other !== rename),
  }));
}

/** Changes the filters by height and size. */
export function limitPeaks(open: OpenProject, changes: PeakLimits): void {
  open.edit(
    { label: 'Changing a peak filter', subject: 'samples', topic: Object.keys(changes).join() },
    (project) => ({
      ...project,
      steps: { ...project.steps, limits: limitsInForce({ ...project.steps.limits, ...changes }) },
    }),
  );
}

/** Sets the share of an allele's height below which a peak is stutter, or switches that filter off. */
export function filterStutter(open: OpenProject, share: number | undefined): void {
  open.edit(
    { label: 'Changing the stutter filter', subject: 'samples', topic: 'stutter' },
    (project) => ({
      ...project,
      steps: { ...project.steps, stutter: share === undefined ? undefined : { share } },
    }),
  );
}

/** Sets the most alleles that a locus can have. */
export function setPloidy(open: OpenProject, ploidy: number | undefined): void {
  open.edit({ label: 'Changing the ploidy', subject: 'samples', topic: 'ploidy' }, (project) => ({
    ...project,
    ploidy,
  }));
}

/** Shows the drift of the samples against the set, and corrects it on request. */
export async function checkDrift(open: OpenProject): Promise<void> {
  if (!(await checkSetFields(open, 'The reference set has an invalid field'))) return;
  await settleMappings(open);
  const { project } = open;
  const { reference, steps } = project;
  if (!reference) return;
  const { study } = await open.engine.samples({
    ...project,
    steps: { ...steps, drift: undefined },
  });
  const drift = await open.ports.ask(
    'drift',
    { study, set: reference.set, isCorrected: steps.drift !== undefined },
    'main',
  );
  if (drift === undefined) return;
  editSamples(open, drift ? 'Correcting the drift' : 'Removing the drift correction', (now) => ({
    ...now,
    steps: { ...now.steps, drift: drift ?? undefined },
  }));
}
