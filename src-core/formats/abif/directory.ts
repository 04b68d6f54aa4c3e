import { Gunzip } from 'fflate';
import { LIMITS } from '../../model/limits';
import { withThousandsSeparators } from '../../model/phrases';
import { signatureOf } from '../text/signatures';

/** A fault in an ABIF file, as a phrase. */
export class AbifFault extends Error {}

const ENTRY_BYTES = 28;
const PASCAL_STRING = 18;

function gunzipped(bytes: Uint8Array, tag: string): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((piece) => {
    length += piece.length;
    pieces.push(piece);
  });
  // Small steps, so that the limit is noticed before the memory is taken.
  for (let at = 0; at < bytes.length && length <= LIMITS.fileBytes; at += 8192) {
    try {
      stream.push(bytes.subarray(at, at + 8192), at + 8192 >= bytes.length);
    } catch {
      throw new AbifFault(`its compressed tag ${tag} is damaged`);
    }
  }
  if (length > LIMITS.fileBytes)
    throw new AbifFault(`its tag ${tag} unpacks to more than 500 MB, which is the limit`);
  const whole = new Uint8Array(length);
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** The tags of an ABIF file, named as `DATA105`. Every offset is checked before it is followed. */
export class AbifDirectory {
  readonly version: number;
  private readonly entries = new Map<string, { type: number; from: number; length: number }>();

  constructor(private readonly bytes: Uint8Array) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    if (bytes.length < 6 + ENTRY_BYTES) throw new AbifFault('it is cut off in its header');
    this.version = view.getUint16(4);
    const [count, start] = [view.getUint32(18), view.getUint32(26)];
    if (start + count * ENTRY_BYTES > bytes.length)
      throw new AbifFault(
        `it is cut off at ${withThousandsSeparators(bytes.length)} bytes, before the end of its directory`,
      );
    for (let at = start; at < start + count * ENTRY_BYTES; at += ENTRY_BYTES) {
      const length = view.getUint32(at + 16);
      const name =
        String.fromCharCode(bytes[at]!, bytes[at + 1]!, bytes[at + 2]!, bytes[at + 3]!) +
        view.getUint32(at + 4);
      this.entries.set(name, {
        type: view.getUint16(at + 8),
        length,
        from: length <= 4 ? at + 20 : view.getUint32(at + 20),
      });
    }
  }

  has(tag: string): boolean {
    return this.entries.has(tag);
  }

  /** Whether a tag holds plain or compressed 16-bit numbers, and not something only its maker can read. */
  holdsShorts(tag: string): boolean {
    return [1, 2, 3, 4].includes(this.entries.get(tag)?.type ?? 4);
  }

  /** A tag's big-endian whole numbers, of 2 or 4 bytes each. */
  numbers(tag: string, width: 2 | 4): Int32Array | undefined {
    const data = this.data(tag);
    if (!data) return undefined;
    if (data.length % width !== 0 || data.length > LIMITS.scans * width)
      throw new AbifFault(`its tag ${tag} has an impossible length`);
    const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
    const values = new Int32Array(data.length / width);
    for (let at = 0; at < values.length; at++)
      values[at] = width === 2 ? view.getInt16(at * 2) : view.getInt32(at * 4);
    return values;
  }

  text(tag: string): string {
    const data =
      this.data(tag)?.subarray(this.entries.get(tag)!.type === PASCAL_STRING ? 1 : 0, 256) ?? [];
    return String.fromCharCode(...data)
      .replace(/\p{Cc}/gu, '')
      .trim();
  }

  private data(tag: string): Uint8Array | undefined {
    const entry = this.entries.get(tag);
    if (!entry) return undefined;
    if (entry.from + entry.length > this.bytes.length)
      throw new AbifFault(`it is cut off, or its tag ${tag} points past its end`);
    const data = this.bytes.subarray(entry.from, entry.from + entry.length);
    // Peak Scanner stores a compressed tag as plain bytes.
    return entry.type <= 2 && signatureOf(data) === 'gzip' ? gunzipped(data, tag) : data;
  }
}
