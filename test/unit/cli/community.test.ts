import { seededRandom } from '@core/model/random';
import { range, shuffler } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { fragmatic } from '../../support/cli';
import { simulateCommunity } from '../../support/communities';
import { csvRecords, csvRows } from '../../support/corpus';
import { scratch } from '../../support/scratch';

const STUDY = simulateCommunity({ samples: 24, features: 30 });
const lines = (...rows) => `${rows.join('\n')}\n`;

function community(files, ...flags) {
  const path = scratch(typeof files === 'string' ? { 'matrix.csv': files } : files);
  return fragmatic(
    'community',
    path('matrix.csv'),
    files['design.csv'] ? ['--info', path('design.csv')] : [],
    ...flags,
  );
}

/** Four cores with two samples each, in two habitats. */
const CORES = lines(
  'sample,habitat,core,x,y,z',
  ...['a,wet,c1,9,1,0', 'b,wet,c1,8,2,0', 'c,wet,c2,7,1,1', 'd,wet,c2,9,3,1'],
  ...['e,dry,c3,1,8,4', 'f,dry,c3,0,9,3', 'g,dry,c4,2,6,6', 'h,dry,c4,1,7,5'],
);

describe('the statistics', () => {
  test('of a small table are those worked out by hand', async () => {
    const table = lines('sample,x,y,z', 'a,1,1,0', 'b,3,0,1', 'c,0,0,2');
    const distances = async (name) =>
      csvRows((await community(table, '--format', 'distances', '--distance', name)).out)[1]
        .slice(1)
        .map(Number);
    expect(await distances('bray')).toEqual([0, expect.closeTo(2 / 3, 12), 1]);
    expect(await distances('jaccard')).toEqual([0, expect.closeTo(2 / 3, 12), 1]);
    expect((await distances('hellinger'))[2]).toBeCloseTo(Math.SQRT2, 12);
    const [, a, , c] = csvRows((await community(table)).out);
    expect(a).toEqual(['a', '2', '0.69314718055995', '0.5', '2', '1']);
    expect(c).toEqual(['c', '1', '0', '0', '1', 'NA']);
    const curve = csvRecords((await community(table, '--format', 'accumulation')).out);
    expect(curve.map(({ richness }) => Number(richness))).toEqual(
      [5 / 3, 8 / 3, 3].map((value) => expect.closeTo(value, 12)),
    );
  });

  test('are the same for one seed, and only p follows another', async () => {
    const tested = async (seed) =>
      csvRecords((await community(STUDY, '--terms', 'block', '--seed', seed)).out)[0];
    const [one, again, other] = [await tested('1'), await tested('1'), await tested('2')];
    expect(again).toEqual(one);
    expect(other).toEqual({ ...one, p: expect.not.stringMatching(`^${one.p}$`) });
  });

  test('find a difference in shuffled labels about one time in twenty', async () => {
    const [header, ...rows] = csvRows(STUDY['design.csv']);
    const shuffle = shuffler(seededRandom(5));
    const path = scratch(STUDY);
    let found = 0;
    for (const seed of range(400)) {
      const labels = shuffle(rows.map(([, ...own]) => own));
      const design = scratch({
        'design.csv': lines(header, ...rows.map(([name], at) => [name, ...labels[at]])),
      });
      const { out } = await fragmatic(
        'community',
        path('matrix.csv'),
        '--info',
        design('design.csv'),
        '--terms',
        'a',
        '--permutations',
        '199',
        '--seed',
        String(seed),
      );
      found += Number(csvRecords(out)[0].p <= 0.05);
    }
    expect(found).toBeGreaterThanOrEqual(10);
    expect(found).toBeLessThanOrEqual(32);
  });
});

describe('the guards', () => {
  test('leave out, by name, the empty sample and those with NA or no group', async () => {
    const { out, error, code } = await community(
      CORES + lines('none,wet,c5,0,0,0', 'gap,dry,c6,NA,1,1', 'lost,,c7,1,1,1'),
      '--terms',
      'habitat',
    );
    expect(out).toBe((await community(CORES, '--terms', 'habitat')).out);
    expect(error).toMatch(/empty has no distance: “none”/);
    expect(error).toMatch(/NA is not 0: “gap”/);
    expect(error).toMatch(/with no “habitat”: “lost”/);
    expect(code).toBe(0);
  });

  test('offer to pool subsamples, and then say that four pools are too few', async () => {
    expect((await community(CORES, '--terms', 'habitat')).error).toMatch(
      /not independent.*Pool them with --by "core"/,
    );
    const { out, error } = await community(CORES, '--terms', 'habitat', '--by', 'core');
    expect(csvRecords(out).at(-1).df).toBe('3');
    expect(error).not.toContain('not independent');
    expect(error).toMatch(/cannot be below about 0\.3/);
  });

  test('keep that warning when the core is a term too', async () => {
    expect((await community(CORES, '--terms', 'habitat + core')).error).toContain(
      'not independent',
    );
  });

  test('name the samples that a blank or a slip keeps out of the chosen part', async () => {
    const { error } = await community(
      CORES.replace('a,wet', 'a,Wet').replace('b,wet', 'b,'),
      '--only',
      'habitat=wet',
    );
    expect(error).toMatch(/with no “habitat”: “b”[^]*nearly “wet”: “a”/);
  });

  test.each(['ordination-plot', 'diversity-plot', 'accumulation-plot'])(
    'name the chosen part on the %s',
    async (format) => {
      const { out } = await community(CORES, '--format', format, '--only', 'habitat=wet');
      expect(out).toContain('Only samples with “wet” as their “habitat” were used.');
      expect((await community(CORES, '--format', format)).out).not.toContain('Only samples');
    },
  );

  test('count for each mean only the samples that have the measure', async () => {
    const [wet] = csvRecords(
      (
        await community(
          CORES + lines('none,wet,c5,0,0,0'),
          '--format',
          'diversity-by-group',
          '--only',
          'habitat=wet',
        )
      ).out,
    );
    expect([wet.richness_n, wet.shannon_n]).toEqual(['5', '4']);
  });

  test('give no p to a term that does not vary within the strata', async () => {
    const { out, error } = await community(CORES, '--terms', 'habitat', '--strata', 'core');
    expect(csvRecords(out)[0].p).toBe('NA');
    expect(error).toContain('does not vary within the strata');
  });

  test('say when a term adds nothing to those before it', async () => {
    const { out, error } = await community(CORES, '--terms', 'core + habitat');
    expect(csvRecords(out).map(({ term }) => term)).toEqual(['core', 'Residual', 'Total']);
    expect(error).toContain('“habitat” is not tested');
  });

  test('point out groups that differ only in their capitals', async () => {
    const { error } = await community(CORES.replace('b,wet', 'b,Wet'), '--terms', 'habitat');
    expect(error).toMatch(/“[wW]et”.*“[wW]et” are different groups/);
  });

  test('warn of a degenerate NMDS', async () => {
    expect((await community(CORES, '--format', 'nmds')).error).toContain('degenerate');
  });

  test.for([
    [['--terms', 'habitat', '--only', 'habitat=wet'], 1, 'there is nothing to compare'],
    [['--format', 'pcoa', '--only', 'core=c1'], 1, 'Only those with “c1” as their “core”'],
    [['--terms', 'core', '--by', 'core'], 1, 'no variation within groups'],
    [['--terms', 'soil'], 1, '“habitat”'],
    [['--format', 'permanova'], 1, 'Add --terms'],
    [['--terms', 'a + b + c + d'], 2, 'a test takes 3'],
    [['--terms', 'a +'], 2, 'A term is blank'],
  ])('refuse %j', async ([flags, code, cause]) => {
    expect(await community(CORES, flags)).toEqual({
      out: '',
      code,
      error: expect.stringContaining(cause),
    });
  });
});

describe('a table of samples by features', () => {
  test.for([
    ['with semicolons and decimal commas', 'sample;x;y\na;1,5;2\nb;0;1\n'],
    ['as R writes it', '"","x","y"\r\n"a",1.5,2\r\n"b",0,1\r\n'],
    ['with totals', 'sample,x,y,Total\na,1.5,2,3.5\nb,0,1,1\nTotal,1.5,3,4.5\n'],
    ['with blanks for its zeros', 'sample,x,y\na,1.5,2\nb,,1\n'],
    ['with a column of text', 'sample,site,x,y\na,north,1.5,2\nb,south,0,1\n'],
  ])('is read %s', async ([, text]) => {
    expect((await community(text, '--format', 'matrix')).out).toBe('sample,x,y\na,1.5,2\nb,0,1\n');
  });

  test.for([
    ['sample,x,y\na,1,2\nb,-1,1\n', /matrix\.csv.*line 3.*below 0/],
    ['sample,x,y\na,1,2\nb,1,2\nc,l,1\n', /matrix\.csv.*line 4.*not a number/],
    ['sample,x,y\na,1,2\na,0,1\n', /matrix\.csv.*line 3.*name of line 2 too/],
  ])('is refused with the line of its fault: %j', async ([text, cause]) => {
    expect(await community(text)).toEqual({
      out: '',
      code: 1,
      error: expect.stringMatching(cause),
    });
  });
});

describe('what is saved', () => {
  const hostile = CORES.replace('habitat', '"a"");stop(1);#"')
    .replaceAll('wet', '<b>wet</b>')
    .replace('\na,', '\n@north,');
  const terms = ['--terms', '`a");stop(1);#`'];

  test.for(['ordination-plot', 'diversity-plot', 'accumulation-plot', 'report'])(
    'keeps names as text in the %s',
    async (format) => {
      const { out } = await community(hostile, terms, '--format', format);
      expect(out).toContain('&#60;b&#62;wet&#60;/b&#62;');
      expect(out).not.toMatch(/<b>wet|NaN/);
    },
  );

  test('keeps names out of the R script’s code, and out of a spreadsheet’s formulas', async () => {
    const folder = scratch();
    await community(hostile, terms, '--for-r', folder('again'));
    expect(folder.read('again.R')).toContain('adonis2(distances ~ column.1.,');
    expect(folder.read('again.R')).not.toContain('stop(');
    expect(folder.read('again_matrix.csv')).toContain("'@north");
  });
});
