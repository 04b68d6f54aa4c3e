import * as z from 'zod/mini';
import { blobOf } from '../../model/bytes';
import type { Project } from '../project';
import { projectSchema } from '../project-schema';
import { PROJECT_VERSION } from './migrations';
import { MANIFEST, parsePartName, PART_FORMATS, PROJECT_FORMAT, type PartKind } from './parts';

/** The parts of a project by name, each made only when it is asked for. The manifest comes last. */
export type PartMakers = Map<string, () => Blob>;

/** Names parts. A value keeps its name while it lives, so that an unchanged part need not be written again. */
export class PartNames {
  private readonly numbers = new WeakMap<object, number>();
  private lastNumber: number;

  /** The names will differ from those that are `taken`. */
  constructor(taken: readonly string[] = []) {
    this.lastNumber = Math.max(0, ...taken.map((name) => parsePartName(name)?.number ?? 0));
  }

  of(kind: PartKind, value: object): string {
    if (!this.numbers.has(value)) this.numbers.set(value, ++this.lastNumber);
    return `${kind}-${this.numbers.get(value)}${PART_FORMATS[kind].ending}`;
  }
}

/** A schema that only writes: `pointTo` gives what stands for a value in the manifest. */
function writtenAs<Value>(pointTo: (value: Value) => unknown): z.ZodMiniType<Value> {
  return z.codec(z.unknown(), z.custom<Value>(), {
    encode: pointTo,
    decode: (value) => value as Value,
  });
}

/** A project as parts. What is one object in it, such as a set that several comparisons used, is stored once. `extra` adds fields to the manifest. */
export function projectToParts(
  project: Project,
  names = new PartNames(),
  extra: object = {},
): PartMakers {
  const parts: PartMakers = new Map();
  const files: unknown[] = [];
  const places = new Map<unknown, number>();
  const schema = projectSchema({
    toPart: (kind) =>
      writtenAs((value) => {
        // Only a template is large enough for a part. A thousand files' other mappings would be a thousand.
        if ('by' in value && value.by !== 'template') return value;
        const name = names.of(kind, value);
        parts.set(name, () => blobOf(PART_FORMATS[kind].write(value)));
        return name;
      }),
    toFile: (fileSchema) =>
      writtenAs((file) => {
        if (!places.has(file))
          places.set(file, files.push(z.encode(fileSchema, file, { jitless: true })) - 1);
        return places.get(file);
      }),
  });
  const encoded = z.encode(schema, project, { jitless: true });
  const manifest = {
    format: PROJECT_FORMAT,
    version: PROJECT_VERSION,
    project: encoded,
    files,
    ...extra,
  };
  return parts.set(MANIFEST, () => blobOf(JSON.stringify(manifest)));
}
