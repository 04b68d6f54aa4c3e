import { knownsPair, unitTable } from '@core/formats/reference/write-tables';
import { count, listed } from '@core/model/phrases';
import type { Problem } from '@core/model/problem';
import { fragmentCount, type ReferenceSet } from '@core/model/reference-set';
import { CLASH_CHOICES, clashingIds, combineSets, type OnClash } from '@core/reference/combine';
import type { ReferenceDraft } from '@core/reference/reference-draft';
import { request } from './bridge';
import * as files from './files';
import { settleMappings } from './mapping-questions';
import { ask, tell } from './questions';
import * as reference from './reference';
import * as referenceFiles from './reference-files';
import * as saving from './saving';
import * as study from './study';
import * as tasks from './tasks';
import * as valueSets from './value-sets';
import * as windows from './windows';

const CLASH_ANSWERS: Record<OnClash, string> = {
  renumber: 'Give them new ids',
  skip: 'Leave them out',
  replace: 'Replace the set’s',
};

/** Starts an empty set for some units. It keeps the indicators and ranges that map the open samples. */
function startSetFor(units: ReferenceSet, name: string): void {
  const mapping = units.valueSets.map(
    (own) => valueSets.inForce().find((other) => other.name === own.name) ?? own,
  );
  reference.activate({ ...units, valueSets: mapping, units: [] }, name);
}

/** Adds units to the active set, or starts one with them, and shows the first. */
export async function addUnits(
  added: ReferenceSet,
  noticed: readonly Problem[] = [],
): Promise<void> {
  if (!reference.draft()) startSetFor(added, 'Untitled');
  const clashes = clashingIds(withoutPlaceholder(reference.draft()!), added);
  let onClash: OnClash | undefined = 'renumber';
  if (clashes.length > 0) {
    const title = `The set already has ${count(clashes.length, 'unit')} with the same id`;
    const answer = await ask('choice', {
      title,
      text: `What should become of the added units with these ids: ${listed(clashes, 12)}?`,
      choices: Object.values(CLASH_ANSWERS),
    });
    onClash = CLASH_CHOICES.find((choice) => CLASH_ANSWERS[choice] === answer);
  }
  if (!onClash) return;
  const before = withoutPlaceholder(reference.draft()!);
  const { set, problems } = combineSets(before, added, onClash);
  const replaced = new Set(onClash === 'replace' ? clashes : []);
  reference.edit(({ typed }) => ({
    set,
    typed: typed.filter(({ error, unitId }) => error && !replaced.has(unitId!)),
  }));
  reference.select((set.units[before.units.length] ?? set.units.at(-1))?.id);
  tasks.announce(
    `Added ${count(set.units.length - before.units.length, 'unit')}${replaced.size > 0 ? ` and replaced ${replaced.size}` : ''}`,
  );
  windows.show('reference');
  const notes = [...noticed, ...problems];
  if (notes.length > 0)
    await ask('choice', { title: 'The units were added', problems: notes }, 'reference');
}

/** A new set's one empty unit makes way for real ones. */
function withoutPlaceholder({ set, typed }: ReferenceDraft): ReferenceSet {
  const [only, second] = set.units;
  const blank =
    only &&
    !second &&
    only.name === '' &&
    fragmentCount(only) === 0 &&
    !typed.some(({ error }) => error);
  return blank ? { ...set, units: [] } : set;
}

/** Previews the units that the clean samples give, and adds those that are wanted. */
export async function buildFromSamples(): Promise<void> {
  await settleMappings(files.store.getState().files.map(({ id }) => id));
  const built = await ask('build', { study: (await study.current()).study });
  if (built) await addUnits(built);
}

/** Adds the sample in view as a unit, with the peaks that the user picks. */
export async function addSample(): Promise<void> {
  const state = await study.current();
  const { activeId, sampleId, listing, selection } = files.store.getState();
  const sample = listing
    ? state.study.samples.findIndex(({ id }) => selection.length === 1 && id === selection[0])
    : study.pickedSample(state, study.samplesOfFile(state, activeId), sampleId);
  if (sample === undefined || sample < 0) return tasks.announce('Show or select one sample first');
  const added = await ask('addSample', { study: state.study, sample }, 'main');
  if (added) await addUnits(added);
}

/** Groups the samples into individuals, and on request starts a new set with them. */
export async function groupIndividuals(): Promise<void> {
  await settleMappings(files.store.getState().files.map(({ id }) => id));
  const set = await ask('individuals', { study: (await study.current()).study }, 'main');
  if (!set || !(await referenceFiles.settleChanges())) return;
  startSetFor(set, 'Individuals');
  await addUnits(set);
}

/** Adds the units of another set. */
export async function combineFromFile(): Promise<void> {
  const [path] = (await request('file.chooseOpen', 'set')).files;
  const loaded = path === undefined ? undefined : await referenceFiles.read(path);
  if (loaded?.ok) await addUnits(loaded.value.set, loaded.value.problems);
  else if (loaded) await tell('No units were added', [loaded.problem]);
}

/** Keeps only the units that the user ticks. */
export async function subset(): Promise<void> {
  windows.show('reference');
  const units = await ask('subset', { set: reference.draft()!.set }, 'reference');
  if (!units) return;
  const ids = new Set(units.map(({ id }) => id));
  reference.edit(({ set, typed }) => ({
    set: { ...set, units: set.units.filter(({ id }) => ids.has(id)) },
    typed: typed.filter(({ unitId }) => unitId === undefined || ids.has(unitId)),
  }));
  reference.select(units[0]?.id);
  tasks.announce(`Kept ${count(units.length, 'unit')}. Undo brings the others back.`);
}

const stemOfSet = (): string =>
  reference.store.getState().active!.name.replace(/(?:_data|_info)?\.\w+$/, '');

/** Saves the units as a plain table. */
export async function exportUnitTable(): Promise<void> {
  if (!(await referenceFiles.checkFields('The set cannot be exported yet'))) return;
  await saving.saveSheet('units', `${stemOfSet()}-units.csv`, unitTable(reference.draft()!.set));
}

/** Saves the units as TRAMPR's knowns. */
export async function exportKnowns(): Promise<void> {
  if (await referenceFiles.checkFields('The set cannot be exported yet'))
    await saving.savePair(`${stemOfSet()}-knowns.csv`, knownsPair(reference.draft()!.set));
}
