import type { ValueSet } from '@core/model/value-set';
import {
  matchSettingsSchema,
  sizingSettingsSchema,
  storedValueSet,
} from '@core/project/settings-schema';
import * as z from 'zod/mini';

/** The choices of colour theme. */
export const THEMES = ['system', 'light', 'dark'] as const;

/** The settings that the user edits. A missing one takes its default. */
export const settingsSchema = z.extend(matchSettingsSchema, {
  /** From 1; null for the column headed Size. */
  sizeColumn: z._default(z.nullable(z.int().check(z.positive())), null),
  /** For traces that are opened from now on. */
  sizing: z._default(sizingSettingsSchema, {}),
  /** The value sets in force while no reference set is loaded. */
  valueSets: z._default(z.readonly(z.array(storedValueSet)), []),
});

/** The settings that the user edits. */
export type Settings = Readonly<
  Omit<z.infer<typeof settingsSchema>, 'valueSets'> & { valueSets: readonly ValueSet[] }
>;
