import { ownEntry } from '../../model/dictionary';
import { ok, type Outcome } from '../../model/problem';
import type { Rows } from '../../model/table';
import type { Template } from '../../model/template';
import {
  hasHeadings,
  otherColumns,
  withoutNa,
  readPlainTable,
  requireColumns,
} from '../tables/plain-table';

const HEADINGS = ['sample.file.name', 'enzyme', 'sample.index'];

/** Reads a template file. */
export async function readTemplate(file: string, bytes: Uint8Array): Promise<Outcome<Template>> {
  const table = await readPlainTable(file, bytes, hasHeadings(...HEADINGS));
  if (!table.ok) return table;
  const columns = requireColumns(table.value, HEADINGS);
  if (!columns.ok) return columns;
  const others = otherColumns(table.value, columns.value);
  const rows = table.value.rows.map(({ cells, line }) => {
    const [run, enzyme, sample] = columns.value.map((at) => withoutNa(cells[at])) as [
      string,
      string,
      string,
    ];
    const extra = Object.fromEntries(
      others.map((at) => [table.value.header[at]!, withoutNa(cells[at])]),
    );
    return { run, enzyme, sample, line, ...(others.length > 0 && { extra }) };
  });
  return ok({ file, rows });
}

/** A template as the table of its file. */
export function* templateRows({ rows }: Template): Rows {
  const others = [...new Set(rows.flatMap(({ extra }) => Object.keys(extra ?? {})))];
  yield [...HEADINGS, ...others];
  for (const { run, enzyme, sample, extra } of rows) {
    yield [run, enzyme, sample, ...others.map((heading) => ownEntry(extra, heading))];
  }
}
