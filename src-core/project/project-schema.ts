import * as z from 'zod/mini';
import { parseBounds } from '../model/bounds';
import { matchSettingsSchema, sizingSettingsSchema, storedValueSet } from './settings-schema';

/** The `format` field of every project. */
export const PROJECT_FORMAT = 'fragmatic-project';

/** The newest version that is read, and the one that is written. */
export const PROJECT_VERSION = 1;

/** The part that names all the others. */
export const MANIFEST = 'project.json';

const text = z.string();
const maybeText = z.optional(text);
const place = z.int().check(z.nonnegative());
const maybePlace = z.optional(place);
const maybeNumber = z.optional(z.number());
const bounds = text.check(z.refine((typed) => parseBounds(typed).ok));
// Not `z.record`, which drops a key named `__proto__`.
const textRecord = z.custom<Record<string, string>>(
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.values(value).every((cell) => typeof cell === 'string'),
);

/** A part that holds a file's mapping. */
export const mappingSchema = z.union([
  z.object({ by: z.enum(['auto', 'marker']) }),
  z.object({ by: z.literal('indicator'), samplesBy: z.optional(z.enum(['file', 'run'])) }),
  z.object({
    by: z.literal('template'),
    batch: text,
    dyes: z.array(z.object({ dye: text, primer: text })),
    template: z.object({
      file: maybeText,
      rows: z.array(
        z.object({
          run: text,
          enzyme: text,
          sample: text,
          line: maybePlace,
          extra: z.optional(textRecord),
        }),
      ),
    }),
  }),
]);

/** A part that holds an info table. */
export const infoSchema = z.object({
  file: maybeText,
  columns: z.array(text),
  rows: z.array(z.object({ key: text, cells: z.array(text), line: maybePlace })),
});

const spots = z.optional(z.array(z.object({ dye: text, scan: place })));
const sizing = z.extend(sizingSettingsSchema, {
  added: spots,
  removed: spots,
  ladder: z.optional(
    z.object({
      dye: text,
      standard: z.object({
        name: text,
        sizes: z.array(z.number()).check(z.minLength(5)),
        erratic: z.optional(z.object({ size: z.number(), runsAt: z.number() })),
      }),
      points: z.array(z.object({ scan: place, size: z.number() })),
    }),
  ),
});

const file = z.object({
  id: text,
  name: text,
  content: text,
  mapping: z.union([text, mappingSchema]),
  info: maybeText,
  namesakes: z.optional(z.enum(['join', 'apart'])),
  sizeColumn: maybePlace,
  sizing: z.optional(sizing),
  columns: z.optional(
    z.object({
      size: place,
      height: maybePlace,
      area: maybePlace,
      dye: maybePlace,
      run: maybePlace,
      sample: maybePlace,
      marker: maybePlace,
    }),
  ),
});

const options = z.object({
  valueSets: z.array(storedValueSet),
  reference: z.optional(z.array(storedValueSet)),
  corrections: z.optional(
    z.array(z.object({ batch: text, offset: z.number(), samples: z.array(text) })),
  ),
  ploidy: maybePlace,
  renames: z.optional(z.array(z.object({ from: text, to: text }))),
  filters: z.optional(
    z.object({
      minHeight: maybeNumber,
      minSize: maybeNumber,
      maxSize: maybeNumber,
      stutter: maybeNumber,
    }),
  ),
});

/** The manifest of a version 1 project. Files are named by their place in `files`, and parts by their names. */
export const projectSchema = z.object({
  format: z.literal(PROJECT_FORMAT),
  version: z.literal(PROJECT_VERSION),
  files: z.array(file),
  open: z.array(place),
  options,
  settings: z.extend(matchSettingsSchema, { sizeColumn: z.nullable(place) }),
  reference: z.optional(
    z.object({
      name: text,
      set: text,
      invalid: z.array(
        z.object({ unitId: maybeText, part: z.union([place, z.literal('bounds')]), text }),
      ),
    }),
  ),
  decisions: z._default(
    z.array(
      z.object({
        sampleId: text,
        unitId: text,
        unitName: text,
        unitSizes: text,
        verdict: z.enum(['accepted', 'rejected']),
        reason: text,
      }),
    ),
    [],
  ),
  comparisons: z.array(
    z.object({
      subject: text,
      time: z.number().check(z.gte(0), z.lte(1e14)),
      files: z.array(place),
      options,
      samples: z.array(text),
      setName: text,
      setChecksum: maybeText,
      set: text,
      settings: matchSettingsSchema,
      tuning: z.optional(
        z.object({
          acceptError: z.optional(z.number().check(z.positive())),
          defaultBounds: z.optional(bounds),
        }),
      ),
      deleted: z.array(text),
    }),
  ),
});
