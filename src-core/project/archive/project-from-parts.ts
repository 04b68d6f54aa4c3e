import * as z from 'zod/mini';
import { failure, ok, type Outcome } from '../../model/problem';
import type { Project } from '../project';
import { projectSchema } from '../project-schema';
import { MIGRATIONS, PROJECT_VERSION } from './migrations';
import {
  damagedProject,
  jsonOfPart,
  MANIFEST,
  parsePartName,
  PART_FORMATS,
  PROJECT_FORMAT,
} from './parts';

/** An archive's manifest as JSON, and its other parts as values by name. */
export interface ReadParts {
  readonly manifest: unknown;
  readonly values: Readonly<Record<string, unknown>>;
}

/** Reads each part on its own. This is the slow half of opening, which a worker can do. */
export function readParts(parts: ReadonlyMap<string, Uint8Array>): ReadParts {
  const manifest = parts.get(MANIFEST);
  const values = [...parts].flatMap(([name, bytes]) => {
    const kind = parsePartName(name)?.kind;
    return kind ? [[name, PART_FORMATS[kind].read(bytes)] as const] : [];
  });
  return { manifest: manifest && jsonOfPart(manifest), values: Object.fromEntries(values) };
}

class Damage extends Error {}

function orDamaged<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Damage(`${what} is missing or unreadable`);
  return value;
}

function parsed<Value>(schema: z.ZodMiniType<Value>, json: unknown): Value {
  return orDamaged(schema.safeParse(json, { jitless: true }).data, MANIFEST);
}

const headSchema = z.object({
  format: z.literal(PROJECT_FORMAT),
  version: z.int().check(z.positive()),
});
const manifestSchema = z.object({ project: z.unknown(), files: z.array(z.unknown()) });

function assemble(manifest: unknown, values: ReadParts['values']): Project {
  const { project, files } = parsed(manifestSchema, manifest);
  const filesRead: unknown[] = [];
  const schema = projectSchema({
    toPart: (kind) =>
      z.pipe(
        z.string(),
        z.transform(
          (name) =>
            orDamaged(parsePartName(name)?.kind === kind ? values[name] : undefined, name) as never,
        ),
      ),
    toFile: (fileSchema) =>
      z.pipe(
        z.int(),
        z.transform(
          (at) =>
            (filesRead[at] ??= parsed(fileSchema, orDamaged(files[at], `file ${at + 1}`))) as never,
        ),
      ),
  });
  return parsed(schema, project);
}

/** Makes a project of any released version from its parts. */
export function projectFromParts(file: string, { manifest, values }: ReadParts): Outcome<Project> {
  try {
    const { version } = parsed(headSchema, manifest);
    if (version > PROJECT_VERSION) {
      return failure({
        code: 'newer-version',
        file,
        what: `A newer Fragmatic saved this project (version ${version}; this one reads up to ${PROJECT_VERSION}).`,
        fix: 'Install the newer Fragmatic.',
      });
    }
    const current = MIGRATIONS.slice(version - 1).reduce(
      (older, migrate) => migrate(older),
      manifest,
    );
    return ok(assemble(current, values));
  } catch (error) {
    if (error instanceof Damage) return damagedProject(file, error.message);
    throw error;
  }
}
