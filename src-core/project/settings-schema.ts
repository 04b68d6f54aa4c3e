import * as z from 'zod/mini';
import { DEFAULT_MATCH_SETTINGS, RULES } from '../matching/match-settings';
import { METHODS } from '../model/distance-methods';

const defaults = DEFAULT_MATCH_SETTINGS;

/** The match settings as they are stored. A missing one takes its default. */
export const matchSettingsSchema = z.object({
  rule: z._default(z.enum(RULES), defaults.rule),
  weight: z._default(z.number().check(z.positive()), defaults.weight),
  partials: z._default(z.int().check(z.nonnegative()), defaults.partials),
  acceptError: z._default(z.number().check(z.positive()), defaults.acceptError),
  minComb: z._default(z.union([z.int().check(z.positive()), z.literal('all')]), defaults.minComb),
  method: z._default(z.enum(METHODS), defaults.method),
  minLoci: z._default(z.nullable(z.int().check(z.positive())), defaults.minLoci),
  maxDifferences: z._default(z.int().check(z.nonnegative()), defaults.maxDifferences),
});

/** A value set as settings and projects store it. */
export const storedValueSet = z.object({
  name: z.string(),
  indicators: z._default(z.array(z.string()), []),
  primer: z.optional(z.string()),
  enzyme: z.optional(z.string()),
  range: z.optional(z.object({ dye: z.string(), min: z.number(), max: z.number() })),
});

/** How traces are sized, as settings and projects store it. */
export const sizingSettingsSchema = z.object({
  thresholds: z.optional(z.record(z.string(), z.optional(z.number().check(z.positive())))),
  standard: z.optional(
    z.union([z.string(), z.readonly(z.array(z.number()).check(z.minLength(5), z.maxLength(100)))]),
  ),
  ladderDye: z.optional(z.string()),
  dropArtefacts: z.optional(z.boolean()),
});
