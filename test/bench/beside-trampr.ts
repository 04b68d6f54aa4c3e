import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare } from '@core/matching/compare';
import { DEFAULT_MATCH_SETTINGS } from '@core/matching/match-settings';
import { DEFAULT_GROUPING, LINKAGES } from '@core/model/reference-set';
import { groupUnits } from '@core/reference/grouping/groups';
import { median, range } from 'd3-array';
import { loadReference } from '../../src-main/cli/load-reference';
import { loadSamples } from '../../src-main/cli/load-samples';
import { Session } from '../../src-main/cli/session';
import { simulateStudy, tramprFiles } from '../support/simulate';
import { CLI, folderOf, ms, report, timed, timeProcess } from './measure';

const R_SCRIPT = `
library(TRAMPR)
samples <- read.TRAMPsamples("samples")
knowns <- read.TRAMPknowns("knowns", auto.save = FALSE)
cat(system.time(fit <- TRAMP(samples, knowns))[["elapsed"]])
write.csv(summary(fit) + 0, "theirs.csv")`;

/** Prints the times of the first and a later comparison, in a process that has only read the files. */
export async function timeMatching() {
  const session = new Session({ out() {}, error() {} });
  const reference = await loadReference(session, 'knowns_data.csv');
  const { study } = await loadSamples(session, ['samples_data.csv'], {}, reference);
  const { set } = reference;
  const times = range(6).map(() =>
    timed(() =>
      compare({ study, set, settings: { ...DEFAULT_MATCH_SETTINGS, rule: 'tramp' }, time: 0 }),
    ),
  );
  console.log(JSON.stringify([times[0], median(times.slice(1))]));
}

const COMPARE = [
  CLI,
  ...'compare samples_data.csv --reference knowns_data.csv --rule tramp --format presence -o ours.csv'.split(
    ' ',
  ),
];

export function besideTrampr() {
  const folder = folderOf(tramprFiles(simulateStudy({ samples: 1000, units: 1000 })));
  const hasTrampr = spawnSync('Rscript', ['-e', 'library(TRAMPR)']).status === 0;
  // The two take turns, so that both meet the same changes in the machine's load.
  const times = { whole: [], first: [], later: [], theirWhole: [], theirMatching: [] };
  for (let turn = 0; turn < 21; turn++) {
    times.whole.push(timeProcess(process.execPath, COMPARE, folder).time);
    const [first, later] = JSON.parse(
      timeProcess(process.execPath, [process.argv[1], '--matching'], folder).stdout,
    );
    times.first.push(first);
    times.later.push(later);
    if (!hasTrampr || turn % 7 !== 3) continue;
    const { time, stdout } = timeProcess('Rscript', ['-e', R_SCRIPT], folder);
    times.theirWhole.push(time);
    times.theirMatching.push(stdout * 1000);
  }
  console.log('1,000 samples × 1,000 units under the tramp rule: fastest, median');
  const both = (values) => [Math.min(...values), median(values)];
  const line = (what, own, theirs?) =>
    report(
      what,
      ...both(own).map(
        (time, at) =>
          ms(time) +
          (theirs?.length ? ` (${Math.round(both(theirs)[at] / time)} times faster)` : ''),
      ),
    );
  line('Whole process', times.whole, times.theirWhole);
  line('Matching with the index, first call', times.first, times.theirMatching);
  line('Matching with the index, later calls', times.later, times.theirMatching);
  if (!hasTrampr) return report('TRAMPR', 'not run: there is no R with that package here');
  line('TRAMPR, whole process', times.theirWhole);
  line('TRAMPR, matching', times.theirMatching);

  const cells = (name) =>
    readFileSync(join(folder, name), 'utf8').replaceAll('"', '').replace(/^.*\n/, '');
  if (cells('ours.csv') !== cells('theirs.csv'))
    throw new Error('The two presence matrices differ.');
  report('The presence matrices', 'are the same');
}

export function grouping() {
  console.log('Grouping 50,000 units');
  for (const clusters of [0, 30]) {
    const { set } = simulateStudy({ samples: 0, units: 50_000, clusters });
    const times = LINKAGES.map(
      (linkage) =>
        `${linkage} ${ms(timed(() => groupUnits({ ...set, grouping: { ...DEFAULT_GROUPING, linkage } })))}`,
    );
    report(clusters ? 'Clustered sizes' : 'Even sizes', ...times);
  }
}
