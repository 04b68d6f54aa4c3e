import * as z from 'zod/mini';
import { setFromJson } from '../../formats/reference/read-rss';
import { setToJson } from '../../formats/reference/write-rss';
import { parseJson } from '../../formats/text/json';
import { blobOf, type Content } from '../../model/bytes';
import { failure, type Outcome } from '../../model/problem';
import { infoSchema, mappingSchema } from '../field-schemas';
import type { PartValues } from '../project-schema';

/** The part that describes the project, and names all the others. */
export const MANIFEST = 'project.json';

/** The `format` field of every manifest. */
export const PROJECT_FORMAT = 'fragmatic-project';

/** A kind of part. Its parts are named `<kind>-<number><ending>`. */
export type PartKind = keyof PartValues;

interface PartFormat<Value> {
  readonly ending: string;
  write(value: Value): Content | string;
  /** Undefined where the bytes are no such value. */
  read(bytes: Uint8Array): Value | undefined;
}

/** The value of a JSON part; undefined where it is damaged. */
export function jsonOfPart(bytes: Uint8Array): unknown {
  const json = parseJson('', new TextDecoder().decode(bytes));
  return json.ok ? json.value : undefined;
}

function jsonPart<Value>(schema: z.ZodMiniType<Value>): PartFormat<Value> {
  return {
    ending: '.json',
    write: (value) => JSON.stringify(value),
    read: (bytes) => schema.safeParse(jsonOfPart(bytes), { jitless: true }).data,
  };
}

/** How each kind of part is written and read. */
export const PART_FORMATS: { readonly [Kind in PartKind]: PartFormat<PartValues[Kind]> } = {
  file: { ending: '', write: (content) => content, read: blobOf },
  set: {
    ending: '.rss',
    write: (set) => JSON.stringify(setToJson(set)),
    read(bytes) {
      const read = setFromJson('', jsonOfPart(bytes), () => undefined);
      return read.ok ? read.value.set : undefined;
    },
  },
  mapping: jsonPart(mappingSchema),
  info: jsonPart(infoSchema),
};

/** The kind and the number of a part, from its name. */
export function parsePartName(name: string): { kind: PartKind; number: number } | undefined {
  const [, kind = '', number] = /^([a-z]+)-(\d+)/.exec(name) ?? [];
  return Object.hasOwn(PART_FORMATS, kind)
    ? { kind: kind as PartKind, number: Number(number) }
    : undefined;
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
