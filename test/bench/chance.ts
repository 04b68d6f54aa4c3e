import { withThousandsSeparators } from '@core/model/phrases';
import { group as groupBy } from 'd3-array';
import { calibrate, SETTINGS } from '../support/calibration';
import { report } from './measure';

export function chance() {
  console.log('False matches in 200 sets × 20 samples: predicted over observed (observed)');
  for (const [name, settings] of groupBy(
    SETTINGS,
    ({ clusters, units }) =>
      `${clusters ? 'Clustered' : 'Even'} sizes, ${units} units; 5, 10, 20 and 40 species`,
  )) {
    const figures = settings.map((setting) => calibrate(setting, 200));
    report(
      name,
      ...figures.map(
        ({ predicted, observed }) =>
          `${observed >= 20 ? (predicted / observed).toFixed(2) : '–'} (${withThousandsSeparators(observed)})`,
      ),
    );
  }
}
