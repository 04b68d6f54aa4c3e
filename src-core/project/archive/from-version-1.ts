import * as z from 'zod/mini';
import { isTracePath } from '../../model/trace';
import { ALL_PARTS } from '../../outputs/results/result-text';

// These schemas check only what the migration looks at. The rest is checked as version 2.
const anything = z.optional(z.unknown());

const optionsSchema = z.object({
  valueSets: anything,
  corrections: z.optional(z.array(z.unknown())),
  ploidy: anything,
  renames: anything,
  filters: z.optional(z.looseObject({ stutter: anything })),
});

const manifestSchema = z.object({
  files: z.array(
    z.looseObject({
      id: z.string(),
      name: z.string(),
      mapping: anything,
      info: anything,
      sizing: anything,
    }),
  ),
  open: anything,
  options: optionsSchema,
  settings: z.looseObject({ sizeColumn: anything }),
  reference: z.optional(z.object({ name: anything, set: anything, invalid: anything })),
  decisions: anything,
  comparisons: z.array(
    z.looseObject({
      options: optionsSchema,
      samples: z.array(z.unknown()),
      tuning: z.optional(z.object({ acceptError: anything, defaultBounds: anything })),
    }),
  ),
});

function inputsOf({
  corrections,
  ploidy,
  renames = [],
  filters = {},
}: z.infer<typeof optionsSchema>): object {
  const { stutter, ...limits } = filters;
  return {
    openingProblems: [],
    renames,
    ploidy,
    steps: {
      limits: Object.keys(limits).length > 0 ? limits : undefined,
      stutter: stutter === undefined ? undefined : { share: stutter },
      drift: corrections?.length ? corrections : undefined,
    },
  };
}

/** The manifest of version 2 from that of version 1. The other parts are the same in both. */
export function fromVersion1(manifest: unknown): unknown {
  const old = manifestSchema.safeParse(manifest, { jitless: true }).data;
  if (!old) return undefined;
  const { reference, options, settings } = old;
  return {
    files: old.files.map((file) => ({
      ...file,
      origin: file.id,
      sizing: file.sizing ?? (isTracePath(file.name) ? {} : undefined),
      // Version 1 did not record where a template or an info table came from.
      mappedByHand: typeof file.mapping === 'string' || file.info !== undefined,
    })),
    project: {
      ...inputsOf(options),
      files: old.open,
      valueSets: reference ? undefined : options.valueSets,
      reference: reference && { ...reference, id: 'set', typed: reference.invalid, problems: [] },
      matching: settings,
      ruleIsChosen: true,
      sizeColumn: settings.sizeColumn ?? undefined,
      sizing: {},
      decisions: old.decisions ?? [],
      comparisons: old.comparisons.map((saved, at) => ({
        id: String(at + 1),
        subject: saved.subject,
        time: saved.time,
        inputs: {
          ...inputsOf(saved.options),
          files: saved.files,
          matching: saved.settings,
          reference: {
            id: 'set',
            name: saved.setName,
            set: saved.set,
            typed: [],
            readFrom: saved.setChecksum
              ? [{ name: saved.setName, checksum: saved.setChecksum }]
              : undefined,
            problems: [],
          },
        },
        samples: saved.samples.length > 0 ? saved.samples : undefined,
        tolerance: saved.tuning && {
          limit: saved.tuning.acceptError,
          defaultBounds: saved.tuning.defaultBounds,
        },
        deleted: saved.deleted,
      })),
      presence: { grouped: false, naAsZero: false },
      textParts: ALL_PARTS,
    },
  };
}
