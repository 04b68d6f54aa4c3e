import { withLadderPeak } from '@core/traces/run-edits';
import { expect, test } from 'vitest';
import { appWithTraces } from '../../support/lab';

/** The app with the last ladder peak of each of the first two traces taken out by hand. */
async function appWithCorrectedLadders() {
  const app = await appWithTraces();
  for (const { id, table } of app.state.samples.sources.slice(0, 2)) {
    const { ladder } = table.run;
    app.workspace.traces.correctTrace(id, 'Reassigning', (sizing) =>
      withLadderPeak(sizing, ladder, ladder.points.at(-1).scan, undefined),
    );
  }
  await app.workspace.caughtUp();
  return app;
}

const sizeAgain = (app, settings) =>
  app.answering([{ forAll: true, settings }], () =>
    app.workspace.traces.chooseSizing(app.project.files[0].id),
  );
const runs = (app) => app.state.samples.sources.map(({ table }) => table.run);
const lastLadderSizes = (app) => runs(app).map(({ ladder }) => ladder?.points.at(-1).size);

test('Size again keeps the ladders that were corrected by hand', async () => {
  const app = await appWithCorrectedLadders();
  await sizeAgain(app, { standard: 'GS600 LIZ', ladderDye: 'O', thresholds: { B: 70 } });
  expect(lastLadderSizes(app)).toEqual([580, 580, 600, 600]);
  expect(runs(app).map(({ thresholds }) => thresholds[0])).toEqual([70, 70, 70, 70]);
});

test('another standard replaces only the ladder of the run that it was chosen for', async () => {
  const app = await appWithCorrectedLadders();
  const second = runs(app)[1];
  const [dialog] = await sizeAgain(app, { standard: '400HD' });
  expect(dialog.othersCorrected).toBe(1);
  expect(app.project.files[0].sizing.ladder).toBeUndefined();
  expect(runs(app)[1]).toEqual(second);
});

test('a corrected ladder is judged the same after saving and opening', async () => {
  const app = await appWithCorrectedLadders();
  const before = runs(app);
  await app.saveAs('/A.fragmatic');
  await app.open('/A.fragmatic');
  expect(runs(app)).toEqual(before);
});
