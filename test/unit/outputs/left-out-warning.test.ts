import { selectRows } from '@core/analyses/community/matrix';
import { leftOutWarning } from '@core/outputs/community/community';
import { expect, test } from 'vitest';

function warningOf(...samples) {
  const rows = samples.map(([site, value], at) => ({
    name: `s${at}`,
    sampleIds: [`s${at}`],
    info: { site },
    values: Float64Array.of(value),
  }));
  const choices = { terms: [['site']] };
  return leftOutWarning({ ...selectRows({ features: ['x'], rows }, choices), choices })[0]?.what;
}

test('a test counts every sample that it lacks: the empty ones too', () => {
  const sound = [
    ['north', 1],
    ['south', 2],
  ];
  expect(warningOf(...sound)).toBeUndefined();
  expect(warningOf(...sound, ['north', 0])).toContain('2 samples, as 1 other is left out');
  expect(warningOf(...sound, ['north', 0], ['', 3], ['south', NaN])).toContain(
    '2 samples, as 3 others are left out',
  );
});
