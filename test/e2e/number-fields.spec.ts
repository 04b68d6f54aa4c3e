import { expect, test } from './driver';
import { launchWithSet } from './fixtures';

/** The size filters, set to 100 and 1000 bp, over a sample with peaks at 88.2 and 121 bp. */
async function launchWithFilters(driver) {
  const main = await launchWithSet(driver);
  await driver.menu('page.clean-up');
  const [smallest, largest] = ['Smallest', 'Largest'].map((which) =>
    main.getByLabel(`${which} size (bp)`),
  );
  await smallest.fill('100');
  await largest.fill('1000');
  await largest.press('Enter');
  return { main, smallest, largest };
}

async function retype(field, text) {
  await field.selectText();
  await field.pressSequentially(text);
}

test('the start of a refused number is not left in force', async ({ driver }) => {
  const { main, smallest } = await launchWithFilters(driver);
  await retype(smallest, '1300');
  await expect(main.getByRole('alert')).toHaveText('It cannot be above the largest size.');
  await expect(main.getByText('2 peaks before, and 1 after')).toBeVisible();
  await driver.menu('page.samples');
  await driver.menu('page.clean-up');
  await expect(smallest).toHaveValue('100');
});

test('a field that is left with a refused number says that it was not used', async ({ driver }) => {
  const { main, smallest, largest } = await launchWithFilters(driver);
  await retype(largest, '1,200');
  await expect(main.getByRole('alert')).toContainText('no comma');
  await retype(largest, '50');
  await smallest.focus();
  await expect(largest).toHaveValue('1000');
  await expect(main.getByRole('alert')).toHaveText(
    'Your entry was not used. It cannot be below the smallest size.',
  );
  await retype(largest, '500');
  await expect(main.getByRole('alert')).toBeHidden();
  await smallest.focus();
  await expect(largest).toHaveValue('500');
});

test('Undo in a field takes back a whole number, and each number in turn', async ({ driver }) => {
  const { smallest, largest } = await launchWithFilters(driver);
  await retype(smallest, '120');
  await largest.focus();
  await retype(smallest, '150');
  await driver.menu('edit.undo');
  await expect(smallest).toHaveValue('120');
  await driver.menu('edit.undo');
  await expect(smallest).toHaveValue('100');
  await driver.menu('edit.redo');
  await expect(smallest).toHaveValue('120');
});

test('a result that follows its tolerance does not disturb the typing of it', async ({
  driver,
}) => {
  await launchWithSet(driver);
  const result = await driver.opens('compare.all');
  const [bounds, text] = ['Bounds for all units', 'Result text'].map((label) =>
    result.getByLabel(label),
  );
  await bounds.pressSequentially('2');
  await expect(text).toContainText('Error Bounds Used: 2');
  await bounds.pressSequentially('x');
  await expect(text).toContainText('Error Bounds Used: 1000/1.5');
  await expect(bounds).toHaveValue('2x');
  await retype(bounds, '3/');
  await expect(result.getByRole('alert')).toBeVisible();
  await expect(bounds).toHaveValue('3/');
});
