import * as z from 'zod/mini';
import { setFromJson } from '../formats/reference/read-rss';
import { setToJson } from '../formats/reference/write-rss';
import { parseJson } from '../formats/text/json';
import { failure, ok, type Outcome } from '../model/problem';
import type { ReferenceSet } from '../model/reference-set';
import type { Project, ProjectFile } from './project';
import {
  infoSchema,
  MANIFEST,
  mappingSchema,
  PROJECT_FORMAT,
  PROJECT_VERSION,
  projectSchema,
} from './project-schema';

/** The parts of a project by name, each made only when it is asked for. The manifest comes last. */
export type PartMakers = Map<string, () => Blob>;

const numbers = new WeakMap<object, number>();
let lastNumber = 0;

/** Makes later parts' names differ from these. */
export function numberPartsAfter(names: readonly string[]): void {
  for (const name of names)
    lastNumber = Math.max(lastNumber, Number(/^[a-z]+-(\d+)/.exec(name)?.[1] ?? 0));
}

/** A project as parts. An object keeps its part's name while it lives, so an unchanged part can be skipped. */
export function projectParts(project: Project): PartMakers {
  const parts: PartMakers = new Map();
  const part = (object: object, kind: string, make: () => Blob | string): string => {
    if (!numbers.has(object)) numbers.set(object, ++lastNumber);
    const name = kind.replace('#', String(numbers.get(object)));
    parts.set(name, () => new Blob([make()]));
    return name;
  };
  const setPart = (set: ReferenceSet): string =>
    part(set, 'set-#.rss', () => JSON.stringify(setToJson(set)));
  const all = [...new Set([project, ...project.comparisons].flatMap(({ files }) => files))];
  const places = new Map(all.map((file, at) => [file, at]));
  const placesOf = (files: readonly ProjectFile[]): number[] =>
    files.map((file) => places.get(file)!);
  const { reference, comparisons, files, ...rest } = project;
  const manifest = {
    format: PROJECT_FORMAT,
    version: PROJECT_VERSION,
    ...rest,
    files: all.map(
      ({ id, name, content, mapping, info, namesakes, columns, sizeColumn, sizing }) => ({
        sizing,
        id,
        name,
        namesakes,
        columns,
        sizeColumn,
        content: part(content, 'file-#', () => content),
        mapping:
          mapping.by === 'template'
            ? part(mapping, 'mapping-#.json', () => JSON.stringify(mapping))
            : mapping,
        info: info && part(info, 'info-#.json', () => JSON.stringify(info)),
      }),
    ),
    open: placesOf(files),
    reference: reference && { ...reference, set: setPart(reference.set) },
    comparisons: comparisons.map((saved) => ({
      ...saved,
      files: placesOf(saved.files),
      set: setPart(saved.set),
    })),
  };
  return parts.set(MANIFEST, () => new Blob([JSON.stringify(manifest)]));
}

/** The error for a project that cannot be trusted. */
export function damagedProject(file: string, why: string): Outcome<never> {
  return failure({
    code: 'damaged-project',
    file,
    what: `The project is damaged: ${why}.`,
    fix: 'Copy it again from where it came, or use an earlier copy.',
  });
}

class Damage extends Error {}

/** Makes a project from its parts. */
export function projectFromParts(
  file: string,
  parts: ReadonlyMap<string, Uint8Array>,
): Outcome<Project> {
  const need = <T>(value: T | undefined, what: string): T => {
    if (value === undefined) throw new Damage(`${what} is missing or unreadable`);
    return value;
  };
  const jsonOf = (bytes: Uint8Array): unknown => {
    const json = parseJson(file, new TextDecoder().decode(bytes));
    return json.ok ? json.value : undefined;
  };
  const made = new Map<string, unknown>();
  const part = <T>(kind: string, name: string, make: (bytes: Uint8Array) => T | undefined): T => {
    if (!made.has(kind + name))
      made.set(kind + name, need(make(need(parts.get(name), name)), name));
    return made.get(kind + name) as T;
  };
  const checked =
    <T>(schema: z.ZodMiniType<T>) =>
    (bytes: Uint8Array) =>
      schema.safeParse(jsonOf(bytes), { jitless: true }).data;
  const setOf = (name: string): ReferenceSet =>
    part('set', name, (bytes) => {
      const read = setFromJson(file, jsonOf(bytes), () => undefined);
      return read.ok ? read.value.set : undefined;
    });

  try {
    const { version } = part('head', MANIFEST, checked(z.object({ version: z.number() })));
    if (version > PROJECT_VERSION) {
      return failure({
        code: 'newer-version',
        file,
        what: `A newer Fragmatic saved this project (version ${version}; this one reads up to ${PROJECT_VERSION}).`,
        fix: 'Install the newer Fragmatic.',
      });
    }
    const { files, open, reference, comparisons, ...rest } = part(
      'manifest',
      MANIFEST,
      checked(projectSchema),
    );
    const all = files.map(({ content, mapping, info, ...own }, place): ProjectFile => ({
      ...own,
      place,
      content: part('file', content, (bytes) => new Blob([bytes as Uint8Array<ArrayBuffer>])),
      mapping:
        typeof mapping === 'string' ? part('mapping', mapping, checked(mappingSchema)) : mapping,
      info: info === undefined ? undefined : part('info', info, checked(infoSchema)),
    }));
    const filesAt = (places: readonly number[]): ProjectFile[] =>
      places.map((at) => need(all[at], `file ${at + 1}`));
    return ok({
      ...rest,
      files: filesAt(open),
      reference: reference && { ...reference, set: setOf(reference.set) },
      comparisons: comparisons.map((saved) => ({
        ...saved,
        files: filesAt(saved.files),
        set: setOf(saved.set),
      })),
    });
  } catch (error) {
    if (error instanceof Damage) return damagedProject(file, error.message);
    throw error;
  }
}
