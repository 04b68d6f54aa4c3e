import { groupBy } from './dictionary';

/** The last part of a path, with either kind of slash. */
export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1)!;
}

/** A name for each file: its own, with as many folders in front as tell it from its namesakes. */
export function distinctFileNames(paths: readonly string[]): string[] {
  const names = paths.map(baseName);
  for (const namesakes of groupBy(paths.keys(), (at) => names[at]).values()) {
    if (namesakes.length === 1) continue;
    const parts = namesakes.map((at) => paths[at]!.split(/[\\/]/));
    const deepest = Math.max(...parts.map(({ length }) => length));
    for (let depth = 2; depth <= deepest; depth++) {
      namesakes.forEach((at, place) => (names[at] = parts[place]!.slice(-depth).join('/')));
      if (new Set(namesakes.map((at) => names[at])).size === namesakes.length) break;
    }
  }
  return names;
}

/** A file's id: the same whenever it is opened, without giving its folders away in a project (FNV-1a). */
export function idOfPath(path: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const character of path)
    hash = BigInt.asUintN(64, (hash ^ BigInt(character.codePointAt(0)!)) * 0x100000001b3n);
  return hash.toString(36);
}

/** Whether a path names a project. */
export function isProjectPath(path: string): boolean {
  return /\.fragmatic$/i.test(path);
}
