import { writeRss } from '@core/formats/reference/write-rss';
import { exampleStudy } from '@core/simulation/example-study';
import { exampleTraces } from '@core/simulation/example-traces';
import { KNOWNS, PLATE } from './plate';
import { inFolder, mapping, TestApp } from './workspace';

/** A simulated lab's folder: a plate, and TRAMPR's knowns of one species, which is in sample s1. */
export const LAB = inFolder('/lab', { ...KNOWNS, 'p.txt': PLATE });

/** The app with that plate mapped by hand, and the knowns loaded. */
export async function appWithPlate(files = {}) {
  const app = new TestApp({ ...LAB, ...files });
  await app.open(['/lab/k_data.csv', '/lab/p.txt'], mapping());
  return app;
}

/** The example's simulated traces, by their paths. */
export const TRACES = Object.fromEntries(
  exampleTraces().files.map(({ name, bytes }) => [`/runs/${name}`, bytes]),
);

/** The app with those traces mapped, and the example's set loaded. */
export async function appWithTraces(files = {}) {
  const app = new TestApp({ ...TRACES, '/example.rss': writeRss(exampleStudy().set), ...files });
  await app.open(['/example.rss', ...Object.keys(TRACES)], mapping());
  return app;
}
