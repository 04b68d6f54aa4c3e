import { blobOf } from '../model/bytes';
import { EXAMPLE_SET_NAME, exampleStudy } from '../simulation/example-study';
import { exampleTraces } from '../simulation/example-traces';
import { EMPTY_PROJECT, type Project } from './project';

/** The `origin` of the example's files, which are on no disk. */
export const EXAMPLE_ORIGIN = 'example';

/** The simulated study as a project. */
export function exampleProject(): Project {
  const { set, samples } = exampleStudy();
  const traces = exampleTraces();
  const files = [
    ...samples.map(({ name, text }) => ({
      name,
      content: blobOf(text),
      mapping: { by: 'auto' } as const,
    })),
    ...traces.files.map(({ name, bytes }) => ({
      name,
      content: blobOf(bytes),
      mapping: traces.mapping,
      sizing: {},
    })),
  ];
  return {
    ...EMPTY_PROJECT,
    files: files.map((file, at) => ({ ...file, id: `example-${at + 1}`, origin: EXAMPLE_ORIGIN })),
    reference: { id: 'example', name: EXAMPLE_SET_NAME, set, typed: [], problems: [] },
  };
}
