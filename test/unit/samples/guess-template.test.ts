import { guessTemplate } from '@core/samples/assistant/guess-template';
import { expect, test } from 'vitest';

const guess = (runs, enzymes?) =>
  guessTemplate(
    runs.map((run) => ({
      run: `${run.split('/').at(-1)}.fsa`,
      file: run.includes('/') ? run.split('/')[0] : 'x.txt',
    })),
    enzymes,
  ).rows.map(({ enzyme, sample }) => `${sample} ${enzyme}`);

test.each([
  ['wells in front', ['A01_soil1_HaeIII', 'B01_soil2_HaeIII', 'A02_soil1_MspI', 'B02_soil2_MspI']],
  ['the enzyme first, and hyphens', ['HaeIII-soil1', 'HaeIII-soil2', 'MspI-soil1', 'MspI-soil2']],
  ['loose spellings', ['soil1_hae3', 'soil2 Hae III', 'soil1_MSPI', 'soil2_msp1']],
  [
    'a well and a capillary after it',
    ['soil1_HaeIII_A01_001', 'soil2_HaeIII_B01_003', 'soil1_MspI_C01_005', 'soil2_MspI_D01_007'],
  ],
  [
    'a project and dates',
    [
      'lab_20260302_soil1_HaeIII',
      'lab_20260302_soil2_HaeIII',
      'lab_20260311_soil1_MspI',
      'lab_20260311_soil2_MspI',
    ],
  ],
  ['no separator', ['soil1HaeIII', 'soil2HaeIII', 'soil1MspI', 'soil2MspI']],
  [
    'one file for each enzyme',
    ['HaeIII.txt/soil1_A01', 'HaeIII.txt/soil2_A02', 'MspI.txt/soil1_B01', 'MspI.txt/soil2_B02'],
  ],
])('run names with %s', (_, runs) => {
  expect(guess(runs)).toEqual(['soil1 HaeIII', 'soil2 HaeIII', 'soil1 MspI', 'soil2 MspI']);
});

test('a sample that takes two parts to name gets both', () => {
  const runs = ['N_1', 'N_2', 'S_1', 'S_2'].flatMap((name) => [`${name}_TaqI`, `${name}_AluI`]);
  expect(guess(runs)).toEqual(runs.map((run) => run.replace(/_(\w{4})$/, ' $1')));
});

test('enzymes with alike names stay apart, and the set’s own are known', () => {
  expect(guess(['a_HpyCH4IV', 'a_HpyCH4V', 'b_HpyCH4IV', 'b_mix7'], ['mix7'])).toEqual([
    'a HpyCH4IV',
    'a HpyCH4V',
    'b HpyCH4IV',
    'b mix7',
  ]);
});

test('what cannot be told is left blank', () => {
  expect(guess(['001_A01', '002_A02'])).toEqual([' ', ' ']);
  expect(guess(['001_TaqI', '002_TaqI', '003_AluI', '004_AluI'])).toEqual([
    ' TaqI',
    ' TaqI',
    ' AluI',
    ' AluI',
  ]);
});
