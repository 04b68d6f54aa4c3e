import { looksLikeDyeCell } from '../../model/dye';
import { looseName } from '../../model/known-names';
import { listedQuoted } from '../../model/phrases';
import type { Problem } from '../../model/problem';
import { isNumeric } from '../text/numbers';
import type { TextRecord } from '../text/records';
import type { FoundLayout } from './genotype-layout';
import {
  allelesIn,
  columnGroups,
  isInfoHeading,
  isNoAllele,
  isWhole,
  numberedPairs,
  oneByOne,
  shareOfAlleles,
  type LocusColumns,
} from './locus-columns';

const NAMES = /^(?:(?:sample|ind\w*|isolate|strain)\W?(?:id|name)?|id|name)$/i;
const HOW_TO_HEAD =
  'If that is wrong, head the columns of one locus as L1a, L1b, and put info. before the heading of a column that is no locus.';

const isAllele = (cell: string): boolean =>
  isNumeric(allelesIn(cell)[0]!) && !/^\d+\/\d+\/\d{4}$/.test(cell);
const isData = ({ cells }: TextRecord): boolean => cells.slice(1).some(isAllele);
const filled = ({ cells }: TextRecord): number => cells.filter(Boolean).length;

/** The widest row of words above rows with numbers. Samples in which every locus failed may come between. */
function findHeader(records: readonly TextRecord[]): TextRecord | undefined {
  const start = records.slice(0, 200);
  const candidates = start.flatMap((record, at) => {
    if (at === 0 || !isData(record) || isData(start[at - 1]!)) return [];
    const hasFailed = (place: number): boolean => {
      const over = start[place]!.cells.filter(
        (_, column) => column > 0 && isAllele(record.cells[column] ?? ''),
      );
      const oneWord =
        new Set(over).size === 1 && filled(start[place - 1]!) >= filled(start[place]!);
      return over.every(isNoAllele) || oneWord;
    };
    let above = at - 1;
    while (above > 0 && !isData(start[above - 1]!) && hasFailed(above)) above--;
    return filled(start[above]!) > 1 ? [start[above]!] : [];
  });
  return candidates.toSorted((a, b) => filled(b) - filled(a))[0];
}

/** The loci that show themselves by several columns, or by cells such as `157/184`. */
function plainLoci(numeric: readonly LocusColumns[], rows: readonly TextRecord[]): LocusColumns[] {
  const slashed = numeric.filter(
    ({ name, columns }) =>
      !/date/i.test(name) &&
      rows.some(({ cells }) => allelesIn(cells[columns[0]!] ?? '').length > 1) &&
      !rows.some(({ cells }) => /\/\d\d?\/(?:19|20)\d\d$/.test(cells[columns[0]!] ?? '')),
  );
  // Between such loci, a column of single numbers is one with only homozygotes.
  const between = ({ name, columns }: LocusColumns): boolean =>
    !isInfoHeading(name) &&
    slashed.some((locus) => locus.columns[0]! < columns[0]!) &&
    slashed.some((locus) => locus.columns[0]! > columns[0]!);
  return numeric.filter(
    (group) =>
      looseName(group.name) !== '' &&
      (group.columns.length > 1 || slashed.includes(group) || between(group)),
  );
}

function doubt({ line }: TextRecord, what: string): Problem[] {
  return [{ code: 'loci-unsure', severity: 'warning', line, what, fix: HOW_TO_HEAD }];
}

const namesOf = (groups: readonly LocusColumns[]): string =>
  listedQuoted(
    groups.map(({ name }) => name),
    30,
  );

/** With one column to a locus, only the heading of the names and the whole numbers show that these are genotypes. */
function singleColumns(
  whole: readonly LocusColumns[],
  header: TextRecord,
): Pick<FoundLayout, 'loci' | 'doubts'> | undefined {
  const pairs = numberedPairs(whole);
  if (pairs)
    return {
      loci: pairs,
      doubts: doubt(
        header,
        `Headings that end in 1 and 2 were read as the alleles of the loci ${namesOf(pairs)}.`,
      ),
    };
  return whole.length > 1 || /\d/.test(whole[0]?.name ?? '')
    ? {
        loci: whole,
        doubts: doubt(
          header,
          `Each of these columns was read as a haploid locus: ${namesOf(whole)}.`,
        ),
      }
    : undefined;
}

/** Whether a table with a heading such as Size is one of genotypes all the same. */
function sizeIsInfo(loci: readonly LocusColumns[]): boolean {
  return loci.length > 1 && !loci.some(({ name }) => /size|allele|peak|height|area/i.test(name));
}

/** The layout of some records as a plain genotype table, if they are one. */
export function asPlainTable(
  records: readonly TextRecord[],
  namesSizes: boolean,
): FoundLayout | undefined {
  const header = findHeader(records);
  if (!header || header.cells.some((cell) => /bounds$/i.test(cell))) return undefined;
  const rows = records.filter(({ line }) => line > header.line);
  if (rows.slice(0, 200).some(({ cells }) => cells.some(looksLikeDyeCell))) return undefined;
  // R writes its row numbers in a first column without a heading.
  const id = Number(
    header.cells[0] === '' &&
      rows.every(({ cells }, at) => cells[0] === String(at + 1)) &&
      /id|sample|ind|name/i.test(header.cells[1]!),
  );
  const numeric = columnGroups(header.cells, rows, id + 1).filter(
    (group) => !/^info\./i.test(group.name) && shareOfAlleles(group, rows, isNumeric) >= 0.5,
  );
  const loci = plainLoci(numeric, rows);
  // A table of peaks repeats its first column, and may simply lack the headings of its last ones.
  const repeats = new Set(rows.map(({ cells }) => cells[id])).size * 2 < rows.length;
  const unheaded = loci.length === 1 && loci[0]!.columns.some((at) => !header.cells[at]);
  if ((repeats && loci.length < 2) || unheaded || (namesSizes && !sizeIsInfo(loci)))
    return undefined;

  const wholeAmong = (groups: readonly LocusColumns[]): LocusColumns[] =>
    groups.filter(
      (group) =>
        !isInfoHeading(group.name) &&
        shareOfAlleles(group, rows, isWhole) > 0.9 &&
        shareOfAlleles(group, rows, () => false) === 0,
    );
  const table = { dialect: 'Genotype table', header, id } as const;
  // `Locus_1` to `Locus_8` are more likely eight loci than one of an octoploid.
  const series =
    loci.length === 1 &&
    loci[0]!.columns.length > 2 &&
    /\d$/.test(header.cells[loci[0]!.columns[0]!]!) &&
    header.cells[loci[0]!.columns[0]!] !== loci[0]!.name;
  if (loci.length === 0 || series) {
    const found = singleColumns(wholeAmong(oneByOne(numeric, header.cells)), header);
    return found && (series || NAMES.test(header.cells[id]!)) ? { ...table, ...found } : undefined;
  }
  const lone = wholeAmong(numeric).filter(
    (group) =>
      !loci.includes(group) &&
      shareOfAlleles(group, rows, (allele) => parseInt(allele) >= 50) === 1,
  );
  const what = `These columns look like alleles, but have no second one, and were read as info: ${namesOf(lone)}.`;
  return { ...table, loci, doubts: lone.length > 0 ? doubt(header, what) : [] };
}
