import { readReference } from '@core/reference/read-reference';
import { buildStudy } from '@core/samples/build-study';
import { describe, expect, test } from 'vitest';
import { bytesOf, read, samplesOf, sourceOf, valueOf } from '../../support/builders';

const samplesIn = (text) => samplesOf(buildStudy([sourceOf('a', text)], { valueSets: [] }));

describe('as samples', () => {
  const TWO = { x: { L1: [120, 224], L2: [224] }, 7: { L2: [90, 90] } };

  test.each([
    ['GenAlEx', '2,2,1,2\nTitle,,,P\nId,Pop,L1,,L2,\nx,P,120,224,224,0\n7,P,0,0,90,90\n'],
    [
      'GenAlEx with semicolons and no title',
      '2;2;1;2\n;;;\nId;Pop;L1;;L2;\nx;1;120;224;224;0\n7;1;0;0;90;90\n',
    ],
    [
      'GenAlEx with coordinates',
      '2,2,1,2\nT\nId,Pop,L1,,L2,,,X,Y\nx,P,120,224,224,0,,300,41\n7,P,0,0,90,90,,310,45\n',
    ],
    ['lettered columns', 'id,site,L1a,L1b,L2a,L2b\nx,3,120,224,224,-99\n7,4,NA,,90,90\n'],
    ['numbered columns', 'Sample\tL1_1\tL1_2\tL2.1\tL2.2\nx\t120\t224\t224\t0\n7\t0\t0\t90\t90\n'],
    [
      'title lines with a number',
      'Study,Oaks\nYear,2024\nid,L1a,L1b,L2a,L2b\nx,120,224,224,0\n7,0,0,90,90\n',
    ],
    ['an info column headed Size', 'id,Size,L1a,L1b,L2a,L2b\nx,12,120,224,224,0\n7,13,0,0,90,90\n'],
    [
      'two files pasted together',
      'Oaks\nid,L1,L2\nx,120/224,224/0\nOaks\nid,L1,L2\n7,NA/NA,90/90\n',
    ],
    [
      'two GenAlEx files pasted together',
      '2,1,1,1\nT,,,P\nId,Pop,L1,,L2,\nx,P,120,224,224,0\n2,1,1,1\nU,,,Q\nId,Pop,L1,,L2,\n7,Q,0,0,90,90\n',
    ],
    [
      'GenAlEx with every column headed',
      '2,2,1,2\nT\nId,Pop,L1_A1,L1_A2,L2_A1,L2_A2\nx,P,120,224,224,0\n7,P,0,0,90,90\n',
    ],
    ['slashes', 'Ind;Date;L1;L2\nx;3/4/2026;120/224;224/0\n7;5/4/2026;NA;90/90\n'],
  ])('%s', (_, text) => {
    expect(samplesIn(text)).toEqual(TWO);
    expect(valueOf(read(text)).problems.filter(({ severity }) => severity !== 'notice')).toEqual(
      [],
    );
  });

  test.each([
    [
      'a single locus',
      '1,2,1,2\nT\nId,Pop,L1,\na,P,120,122\nb,P,0,124\n',
      { a: { L1: [120, 122] }, b: { L1: [124] } },
    ],
    ['one haploid locus', '1,1,1,1\nT\nId,Pop,L1\na,P,120\n', { a: { L1: [120] } }],
    ['haploids', '2,1,1,1\nT\nId,Pop,L1,L2\na,P,120,200\n', { a: { L1: [120], L2: [200] } }],
    ['plain haploids', 'id,L1,L2\na,120,200\n', { a: { L1: [120], L2: [200] } }],
    [
      'haploids in a series',
      '3,1,1,1\nT\nId,Pop,L_1,L_2,L_3\na,P,3,2,1\n',
      { a: { L_1: [3], L_2: [2], L_3: [1] } },
    ],
    ['haploids with coordinates', '1,1,1,1\nT\nId,Pop,L1,X,Y\na,P,120,5,6\n', { a: { L1: [120] } }],
    [
      'a locus of homozygotes among slashes',
      'id,A,B,C\na,1/3,200,5/7\n',
      { a: { A: [1, 3], B: [200], C: [5, 7] } },
    ],
    [
      'tetraploids',
      '2,1,1,1\nT\nId,Pop,L1,,,,L2,,,\na,P,1,2,3,0,5,6,7,8\n',
      { a: { L1: [1, 2, 3], L2: [5, 6, 7, 8] } },
    ],
    [
      'one name twice',
      'id,La,Lb\n1,10,12\n1,14,16\n',
      { 1: { L: [10, 12] }, '1 (2)': { L: [14, 16] } },
    ],
  ])('%s', (_, text, wanted) => expect(samplesIn(text)).toEqual(wanted));

  test.each(['NA,NA,NA,NA', ',,,', '0,0,-99,-99', '?,?,?,?', 'fail,fail,fail,fail'])(
    'a first sample of %s is not taken for the header',
    (cells) => {
      const text = `id,L1a,L1b,L2a,L2b\nA,${cells}\nB,100,102,200,204\nC,200,204,100,102\n`;
      expect(valueOf(read(text)).sheet.rowCount).toBe(3);
      expect(samplesIn(text)).toMatchObject({
        B: { L1: [100, 102], L2: [200, 204] },
        C: { L1: [200, 204], L2: [100, 102] },
      });
    },
  );

  test('loci keep the header’s order, and one that is typed only far down is read', () => {
    const text = `id,A,B,C\n${Array.from({ length: 800 }, (_, at) => `s${at},NA,1/3,NA\n`).join('')}z,5/7,1/3,9/11\n`;
    const { study } = buildStudy([sourceOf('a', text)], { valueSets: [] });
    expect(study.valueSets.map(({ name }) => name)).toEqual(['A', 'B', 'C']);
    expect(samplesIn(text).z).toEqual({ A: [5, 7], B: [1, 3], C: [9, 11] });
  });

  test.each([
    [
      'id,L_1,L_2,L_3\na,3,2,1\n',
      { L_1: [3], L_2: [2], L_3: [1] },
      /haploid locus: “L_1”, “L_2” and “L_3”/,
    ],
    [
      'Name,L1,L2,age,info.kg\na,120,200,3,70\n',
      { L1: [120], L2: [200] },
      /haploid locus: “L1” and “L2”\./,
    ],
    ['id,Aat1,Aat2,Est1,Est2\na,3,1,7,5\n', { Aat: [1, 3], Est: [5, 7] }, /loci “Aat” and “Est”/],
    ['id,L1a,L1b,L2a,L2b,L3\na,1,3,5,7,200\n', { L1: [1, 3], L2: [5, 7] }, /read as info: “L3”/],
  ])('headings that could mean something else get a warning: %j', (text, loci, what) => {
    expect(samplesIn(text)).toEqual({ a: loci });
    expect(valueOf(read(text)).problems[0]).toMatchObject({
      severity: 'warning',
      line: 1,
      what: expect.stringMatching(what),
    });
  });

  test('a pasted table with other columns is refused', () => {
    expect(read('id,La,Lb,Ma,Mb\na,1,3,5,7\nid,Ma,Mb,La,Lb\nb,5,7,1,3\n').problem).toMatchObject({
      code: 'other-header',
      line: 3,
    });
  });

  test('a table by marker names a genotype that comes twice, and an allele without its size', () => {
    const head = 'Sample Name,Marker,Allele 1,Allele 2,Size 1,Size 2\n';
    expect(
      valueOf(read(`${head}S,L,100,102,100.3,\nS,L,104,106,104.3,106.3\n`)).problems,
    ).toMatchObject([
      { code: 'blank-size', line: 2 },
      { code: 'repeated-genotype', severity: 'warning', line: 3 },
    ]);
  });

  test('a table of peaks with a short, unknown header is not taken for genotypes', () => {
    expect(read('Enzym\tLänge\nHinfI\t120\t900\nTaqI\t88\t700\n').problem.code).toBe(
      'size-column-unknown',
    );
  });

  test('counts that disagree are named, and the table is read as it is', () => {
    const text = '1,5,2,3,2\nT\nId,Pop,L1,,L2,\na,P,1,2,3,4\n';
    expect(valueOf(read(text)).problems[0]).toMatchObject({
      line: 1,
      what: expect.stringMatching(
        /1 locus where the table has 2, 5 samples where the table has 1 and 2 populations/,
      ),
    });
    expect(samplesIn(text)).toEqual({ a: { L1: [1, 2], L2: [3, 4] } });
  });

  test('an allele that is no number is named in samples, and stops a reference set', async () => {
    const text = 'id,La,Lb\na,10,12\nb,1O,12\n';
    expect(valueOf(read(text)).problems).toMatchObject([{ code: 'bad-size', line: 3 }]);
    expect((await readReference('a.csv', bytesOf(text))).problem).toMatchObject({ line: 3 });
  });
});

test('haploid GenAlEx loci may be named by numbers', () => {
  expect(samplesIn('2,1,1,1\n,,,P\nId,Pop,11,12\nx,P,120,88\n')).toEqual({
    x: { 11: [120], 12: [88] },
  });
});

test('a starred allele gets a warning, and is not taken for a size standard', () => {
  const { problems } = valueOf(read('id,L1,L2\nx,120/124*,88/90\n'));
  expect(problems.map(({ code, severity }) => [code, severity])).toEqual([['bad-size', 'warning']]);
});

test.each([
  '3,2,1,2\n,,,P\nId,Pop,1,2,3\nx,P,1,0,1\ny,P,0,1,1\n',
  'id,M100,M205,M310\nx,1,0,1\ny,0,1,1\n',
])('bands scored as 1 and 0 are not taken for alleles: %j', (text) => {
  expect(read(text).problem).toMatchObject({ code: 'presence-table', file: expect.any(String) });
});

describe('as a reference set', () => {
  const load = async (text) => {
    const { set, problems } = valueOf(await readReference('a.csv', bytesOf(text)));
    const warnings = problems
      .filter(({ severity }) => severity === 'warning')
      .map(({ code }) => code);
    return [set.valueSets.map(({ name }) => name), set.defaultBounds, warnings];
  };

  test.each([
    ['name,Digest 1,Digest 2\nA,120,88\n', ['Digest 1', 'Digest 2']],
    ['id,ITS_1,ITS_2\n1,120.5,88\n', ['ITS_1', 'ITS_2']],
    ['id,HinfI_a,HinfI_b\n1,120,88\n', ['HinfI_a', 'HinfI_b']],
    ['id,HinfI,TaqI\n1,120,88\n', ['HinfI', 'TaqI']],
    ['name,Blue,Green\nA,NA,NA\nB,120,88\n', ['Blue', 'Green']],
    ['id,bounds,L1,L2\n1,,120,88\n', ['L1', 'L2']],
  ])('a table of units is not taken for genotypes: %j', async (text, valueSets) => {
    expect(await load(text)).toEqual([valueSets, '1000/1.5', []]);
  });

  test('genotypes get narrow bounds, with a warning where they could be units', async () => {
    expect(await load('name,L1a,L1b,L2a,L2b\nA,1,3,5,7\n')).toEqual([['L1', 'L2'], '0.5', []]);
    expect(await load('id,L_1,L_2\nA,120,88\n')).toEqual([['L'], '0.5', ['read-as-genotypes']]);
  });

  test('a comma that could be a decimal mark is pointed out', async () => {
    expect((await load('name;A;B\nX;120,125;88\n'))[2]).toEqual(['comma-unsure']);
    expect((await load('name;A;B\nX;120,125;88.5\n'))[2]).toEqual([]);
  });
});
