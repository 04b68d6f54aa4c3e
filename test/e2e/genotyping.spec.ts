import { csvRows } from '../support/corpus';
import {
  LOCI,
  PANEL,
  peaksByDye,
  peaksOfGenotype,
  simulatedGenotypes,
  simulatedPlate,
  sizeOf,
  traceWith,
} from '../support/microsatellites';
import { answer, button, expect, gridRow, test } from './driver';
import { showPage } from './fixtures';

const GENOTYPES = simulatedGenotypes(10);
const callAt = (main, sample, locus) => gridRow(main, sample).locator(`[col-id="${locus}"]`);

/** A folder of simulated traces. S11 has a third peak at the first locus, and S12 is weak at the last. */
function writePlate(driver) {
  const [blue, green] = peaksByDye([
    [0, 0],
    [2, 6],
    [1, 5],
  ]);
  const odd = {
    'S11.fsa': traceWith(
      [[...blue, ...peaksOfGenotype(LOCI[0], [4, 8], { height: 3000 })], green],
      11,
    ),
    'S12.fsa': traceWith(
      [peaksByDye(GENOTYPES[0])[0], peaksOfGenotype(LOCI[2], GENOTYPES[0][2], { height: 420 })],
      12,
    ),
  };
  for (const [name, bytes] of Object.entries({ ...simulatedPlate(GENOTYPES), ...odd }))
    driver.write(`plate/${name}`, bytes);
}

test('a folder of traces becomes a corrected table of genotypes, and its export', async ({
  driver,
}) => {
  writePlate(driver);
  let main = await driver.launch();
  await driver.willOpen(driver.path('plate'));
  await driver.menu('file.openFolder');
  await button(main, 'Individuals (microsatellites)').click();
  await button(main, 'Set the loci').click();
  await driver.willOpen(driver.write('panel.csv', PANEL));
  await button(main, 'Import panel…').click();
  await expect(main.getByRole('heading', { name: '3 loci' })).toBeVisible();

  await showPage(main, 'Genotypes');
  const status = main.getByRole('toolbar', { name: 'Calls' }).getByRole('status');
  await expect(status).toHaveText('2 calls to check');
  await expect(callAt(main, 0, 0)).toBeFocused();
  await main.keyboard.press('n');
  await expect(main.getByText('A further peak may be an allele.')).toBeVisible();
  await expect(callAt(main, 10, 0)).toHaveText('120/128');
  const peaks = main.locator('.stack-row.current .peak');
  const sizes = await peaks.evaluateAll((all) => all.map(({ dataset }) => Number(dataset.size)));
  await peaks.nth(sizes.findIndex((size) => Math.abs(size - sizeOf(LOCI[0], 8)) < 0.3)).click();
  await expect(callAt(main, 10, 0)).toHaveText('120/136');
  await driver.menu('edit.undo');
  await expect(callAt(main, 10, 0)).toHaveText('120/128');
  await main.keyboard.press('1');
  await main.getByLabel('Cell').fill('128 13');
  await main.keyboard.press('Enter');
  await expect(main.getByRole('alert')).toContainText('“13” is no allele of “Di”');
  await expect(callAt(main, 10, 0)).toBeFocused();
  await main.keyboard.press('1');
  await main.getByLabel('Cell').fill('136 128');
  await main.keyboard.press('Enter');
  await expect(callAt(main, 10, 0)).toHaveText('128/136');
  await main.keyboard.press('n');
  await expect(callAt(main, 11, 2)).toBeFocused();
  await main.keyboard.press('a');
  await expect(status).toHaveText('No call to check');

  await driver.willSave('study.fragmatic');
  await driver.menu('project.save');
  await driver.read('study.fragmatic');
  await expect(main).toHaveTitle(/study/);
  await driver.quit();
  main = await driver.launch(driver.path('study.fragmatic'));
  await showPage(main, 'Individuals');
  await expect(main.getByText('11 individuals in 12 samples.')).toBeVisible();
  await showPage(main, 'Export');
  await button(main, 'GenAlEx').click();
  await driver.willSave('out.csv');
  await button(main, 'Save…').click();
  const rows = csvRows(await driver.read('out.csv'));
  expect(rows[2]).toEqual(['Sample', 'Pop', 'Di', '', 'Tri', '', 'Tetra', '']);
  expect(rows.at(-2).slice(0, 4)).toEqual(['S11.fsa', 'Pop1', '128', '136']);
  expect(rows.slice(3, 13).map((row) => row.slice(2, 4).map((label) => (label - 120) / 2))).toEqual(
    GENOTYPES.map(([di]) => di),
  );
});

test('a panel is typed, pasted and dragged, and saved with its bins', async ({ driver }) => {
  writePlate(driver);
  const main = await driver.launch(driver.path('plate'));
  await button(main, 'Individuals (microsatellites)').click();
  await showPage(main, 'Panel');
  await button(main, 'Add locus').click();
  const [loci, bins] = ['Loci', 'Bins'].map((name) => main.getByRole('region', { name }));
  await callAt(loci, 0, 0).getByText('Locus 1').click();
  await driver.app.evaluate(
    ({ clipboard }, text) => clipboard.writeText(text),
    PANEL.replaceAll(',', '\t'),
  );
  await main.keyboard.press('ControlOrMeta+v');
  await expect(main.getByRole('heading', { name: '3 loci' })).toBeVisible();
  await callAt(loci, 0, 0).click();
  await expect(callAt(bins, 0, 0)).toHaveText('120');

  const drag = async (thing, pixels) => {
    const { x, y, width } = await thing.boundingBox();
    await main.mouse.move(x + width / 2, y + 2);
    await main.mouse.down();
    await main.mouse.move(x + width / 2 + pixels, y + 2, { steps: 3 });
    await main.mouse.up();
  };
  await drag(main.locator('.locus-bar.selected .end.max'), 20);
  await expect(callAt(loci, 0, 3)).toHaveText(/^1(?:4[4-9]|5\d)$/);
  await drag(main.locator('.bin-band').first(), -40);
  await expect(callAt(bins, 0, 1)).toHaveText(/^11\d/);
  await driver.menu('edit.undo');
  await button(main, 'Labels −1').click();
  await expect(callAt(bins, 0, 0)).toHaveText('119');
  await driver.willSave('panel.rss');
  await button(main, 'Save panel…').click();
  const { valueSets } = JSON.parse(await driver.read('panel.rss'));
  expect(valueSets.map(({ range }) => range.bins[0].label)).toEqual([
    '119',
    expect.any(String),
    expect.any(String),
  ]);

  await button(main, 'Runs…').click();
  await expect(main.getByText('12 runs of 12 samples')).toBeVisible();
  await answer(main, 'Apply');
  await showPage(main, 'Genotypes');
  await expect(callAt(main, 0, 'sample')).toHaveText('S1');
});

test('runs of no known multiplex are assigned from the one line about them all', async ({
  driver,
}) => {
  writePlate(driver);
  const panel = 'locus,dye,min,max,repeat,multiplex\nL,B,110,142,2,Mix1\nM,B,110,142,2,Mix2\n';
  const main = await driver.launch(driver.path('plate'), driver.write('panel.csv', panel));
  await answer(main, 'Cancel');
  await showPage(main, 'Genotypes');
  await expect(main.getByText('First give each run its multiplex.')).toBeVisible();
  await button(main, 'Runs…').click();
  await expect(main.getByRole('dialog')).toContainText('S12');
});
