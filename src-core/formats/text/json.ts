import { findNodeAtLocation, parseTree, visit } from 'jsonc-parser';
import { quoted } from '../../model/phrases';
import { failure, ok, type Outcome } from '../../model/problem';
import { lineAt } from './decode';

/** The keys and positions that lead to a value in a JSON text. */
export type JsonPath = readonly PropertyKey[];

const DEEPEST = 100;

/** The deepest nesting of a JSON text, and how many keys it has. */
function measure(text: string): { deepest: number; keys: number } {
  let depth = 0;
  let deepest = 0;
  let keys = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x22) {
      while (++at < text.length && text.charCodeAt(at) !== 0x22)
        if (text.charCodeAt(at) === 0x5c) at++;
    } else if (code === 0x5b || code === 0x7b) deepest = Math.max(deepest, ++depth);
    else if (code === 0x5d || code === 0x7d) depth--;
    else if (code === 0x3a) keys++;
  }
  return { deepest, keys };
}

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const members = Array.isArray(value) ? (value as unknown[]) : Object.values(value);
  let keys = Array.isArray(value) ? 0 : members.length;
  for (const member of members) keys += countKeys(member);
  return keys;
}

/** The first syntax error or repeated key of a JSON text. */
function firstFault(text: string): { offset: number; what: string } {
  const faults: { offset: number; what: string }[] = [];
  const open: Set<string>[] = [];
  visit(
    text,
    {
      onObjectBegin: () => void open.push(new Set()),
      onObjectEnd: () => void open.pop(),
      onObjectProperty: (key, offset) => {
        if (open.at(-1)?.has(key))
          faults[0] ??= { offset, what: `${quoted(key)} is given twice here.` };
        open.at(-1)?.add(key);
      },
      onError: (_error, offset) => {
        const atEnd = offset >= text.trimEnd().length;
        faults[0] ??= {
          offset,
          what: atEnd ? 'The file is cut off here.' : 'The JSON is damaged here.',
        };
      },
    },
    { disallowComments: true },
  );
  return faults[0] ?? { offset: 0, what: 'The JSON is damaged.' };
}

/**
 * Parses JSON. A repeated key is refused, because one of its values would be lost. jsonc-parser
 * takes at least twice as long as `JSON.parse` and counting the keys, so it only locates faults.
 */
export function parseJson(file: string, text: string): Outcome<unknown> {
  const fix = 'Correct it in a text editor, or use an earlier copy of the file.';
  const { deepest, keys } = measure(text);
  if (deepest > DEEPEST) {
    const what = `The file is nested more than ${DEEPEST} levels deep, so Fragmatic did not write it.`;
    return failure({ code: 'damaged-json', file, line: 1, what, fix });
  }
  try {
    const value: unknown = JSON.parse(text);
    if (countKeys(value) === keys) return ok(value);
  } catch {
    // The slower parser below finds the place.
  }
  const { offset, what } = firstFault(text);
  return failure({ code: 'damaged-json', file, line: lineAt(text, offset), what, fix });
}

/** The line of a value in a JSON text, or of the nearest value around it that exists. */
export function lineOfPath(text: string, path: JsonPath): number {
  const tree = parseTree(text);
  for (let length = path.length; tree && length > 0; length--) {
    const node = findNodeAtLocation(tree, path.slice(0, length) as (string | number)[]);
    if (node) return lineAt(text, node.offset);
  }
  return 1;
}
