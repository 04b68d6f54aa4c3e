import { readFileSync } from 'node:fs';
import { csvRows, demo, expected, hasCorpus, NO_CORPUS, sortedColumns } from '../support/corpus';
import { KNOWNS, PLATE, TEMPLATE } from '../support/plate';
import { workbookOf } from '../support/workbook';
import { answer, button, expect, test } from './driver';
import { givePrimers } from './fixtures';

const cell = (page, row, column) =>
  page.locator(`.ag-row[row-index="${row}"] [col-id="${column}"]`).last();
const outcome = (page) => page.getByRole('region', { name: 'Outcome' });

test('the demo export becomes TRAMPR’s samples by typing only the primers', async ({ driver }) => {
  test.skip(!hasCorpus, NO_CORPUS);
  const main = await driver.launch();
  await driver.open(driver.write('demo.txt', readFileSync(demo('demo_samples_abi.txt'))));
  await givePrimers(main, { B: 'ITS1F', G: 'ITS4', Y: 'ITS4' });
  await driver.menu('page.samples');
  await expect(main.getByText('88 samples, 1,802 peaks')).toBeVisible();
  await main.getByLabel('Only the 5 with a value set missing').check();
  await expect(main.getByRole('gridcell', { name: 'missing' })).toHaveCount(10);
  await driver.willSave('out.csv');
  await driver.menu('samples.exportPair');
  const data = expected('samples_data.csv');
  expect(sortedColumns(csvRows(await driver.read('out_data.csv')), data[0])).toEqual(
    sortedColumns(data, data[0]),
  );
});

test('runs are typed, filled down, pasted and undone, and saved without overwriting unasked', async ({
  driver,
}) => {
  const main = await driver.launch(driver.write('p.txt', PLATE));
  await expect(cell(main, 3, 2)).toHaveText('s2');
  await main.getByLabel('Use of s1').selectOption('Ignored');
  await expect(main.getByText('4 runs, 4 with blanks')).toBeVisible();
  await cell(main, 0, 2).click();
  await main.keyboard.type('o');
  await main.getByLabel('Cell', { exact: true }).pressSequentially('ak');
  await main.keyboard.press('Enter');
  await cell(main, 0, 2).click();
  await cell(main, 2, 2).click({ modifiers: ['Shift'] });
  await main.keyboard.press('ControlOrMeta+d');
  await expect(cell(main, 2, 2)).toHaveText('oak');
  await main.keyboard.press('ControlOrMeta+z');
  await expect(cell(main, 2, 2)).toHaveText('');

  await driver.app.evaluate(({ clipboard }) => clipboard.writeText('oak\r\nash\r\nash\r\n'));
  await cell(main, 2, 2).click();
  await main.keyboard.press('ControlOrMeta+v');
  await expect(main.getByRole('alert')).toContainText('do not fit');
  await main.keyboard.press('ArrowUp');
  await main.keyboard.press('ControlOrMeta+v');
  await expect(cell(main, 3, 2)).toHaveText('ash');
  await main.keyboard.press('Shift+ArrowLeft');
  await main.keyboard.press('Shift+ArrowDown');
  await main.keyboard.press('ControlOrMeta+c');
  await expect
    .poll(() => driver.app.evaluate(({ clipboard }) => clipboard.readText()))
    .toBe('TaqI\toak\nBsuRI\tash');

  await main.getByLabel('Primer of dye B').fill('ITS1F');
  await expect(outcome(main)).toContainText(
    /2 samples, 4 peaks used and 4 set aside.*dye “G” has no primer/,
  );
  await button(main, 'Sample info').click();
  await main.getByLabel('Name of a new column').fill('site');
  await button(main, 'Add column').click();
  await driver.willOpen(driver.write('trees.csv', 'tree,age\nash,40\noak,300\n'));
  await button(main, 'Join a table…').click();
  await answer(main, 'Join');
  await expect(cell(main, 1, 3)).toHaveText('300');

  driver.write('p_info.csv', 'mine');
  await button(main, 'Save template and info').click();
  await expect(main.getByRole('dialog').last()).toContainText('Replace “p_info.csv”?');
  expect(await driver.read('p_info.csv')).toBe('mine');
  await answer(main, 'Replace');
  await expect(main.getByText('Saved p_template.csv and p_info.csv')).toBeVisible();
  expect(await driver.read('p_info.csv')).toBe(
    'sample.index,species,site,age\r\nash,,,40\r\noak,,,300\r\n',
  );
  expect(await driver.read('p_template.csv')).toContain('s2_TaqI.fsa,TaqI,ash');

  await answer(main, 'Apply');
  await driver.menu('samples.import');
  await expect(main.getByLabel('Primer of dye B')).toHaveValue('ITS1F');
  await expect(cell(main, 3, 2)).toHaveText('ash');
});

test('an isoschizomer is merged in a click, and a selection is compared with TRAMPR’s knowns', async ({
  driver,
}) => {
  const paths = Object.entries({
    ...KNOWNS,
    'p.txt': PLATE,
    'p_template.csv': TEMPLATE.replaceAll(',BsuRI', ',HaeIII'),
  }).map(([name, text]) => driver.write(name, text));
  const main = await driver.launch(...paths);
  await expect(main.getByRole('dialog')).toContainText(
    'The value sets in force have ITS1F and ITS4',
  );
  await givePrimers(main, { B: 'ITS1F', G: 'ITS4' });
  await button(main, 'Read as BsuRI').click();
  await expect(button(main, 'No problems')).toBeVisible();
  await driver.menu('page.samples');
  await main
    .getByRole('columnheader', { name: 'Sample' })
    .getByText('Sample')
    .dblclick({ delay: 50 });
  await main.getByLabel('Search samples').fill('1');
  await expect(main.locator('.ag-row [col-id="name"]')).toHaveText(['1']);
  await main.locator('.ag-row').getByRole('checkbox').check();
  const result = await driver.opens(() => button(main, 'Compare 1 selected').click());
  await expect(result.getByText('The sample has a full match')).toBeVisible();
  await driver.menu('page.clean-up');
  await main.getByLabel('Lowest height').fill('100');
  await expect(main.getByText('8 peaks before, and 4 after')).toBeVisible();
  await expect(result.getByText('the samples changed')).toBeVisible();
});

test('a further plate, in a workbook, asks about the names that clash', async ({ driver }) => {
  const main = await driver.launch(driver.write('p.txt', PLATE));
  await givePrimers(main, { B: 'ITS1F', G: 'ITS4' });
  await driver.open(driver.write('q.xlsx', await workbookOf({ Peaks: csvRows(PLATE, '\t') })));
  await expect(main.getByLabel('Primer of dye G')).toHaveValue('ITS4');
  await answer(main, 'Apply');
  await expect(main.getByRole('dialog')).toContainText('“s1” and “s2”');
  await answer(main, 'Different samples');
  await expect(main.getByText('4 samples in 2 files')).toBeVisible();
});

test('a table without sizes can be joined from the question about its columns', async ({
  driver,
}) => {
  const main = await driver.launch(
    driver.write('scats.csv', 'id,La,Lb\nfox,120,124\nvixen,120,120\n'),
  );
  await expect(main.getByText('2 samples in 1 file')).toBeVisible();
  await driver.open(driver.write('design.csv', 'SID,temp,diet\nfox,18,fed\nvixen,28,control\n'));
  await answer(main, 'It describes my samples: join it…');
  await answer(main, 'Join');
  await driver.menu('page.samples');
  await expect(main.locator('.ag-row[row-index="1"]').getByText('control')).toBeVisible();
  await expect(main.getByText('2 samples in 1 file')).toBeVisible();
});
