/** Numbers distinct texts in order of first appearance, so that columns can be typed arrays. */
export class Dictionary {
  readonly texts: string[] = [];
  private readonly codes = new Map<string, number>();
  private lastText: string | undefined;
  private lastCode = 0;

  constructor(texts: Iterable<string> = []) {
    for (const text of texts) this.code(text);
  }

  code(text: string): number {
    if (text === this.lastText) return this.lastCode;
    let code = this.codes.get(text);
    if (code === undefined) {
      code = this.texts.push(text) - 1;
      this.codes.set(text, code);
    }
    this.lastText = text;
    return (this.lastCode = code);
  }
}

/** A record's own entry. Users' keys may be `constructor` or `__proto__`. */
export function ownEntry<T>(
  record: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
