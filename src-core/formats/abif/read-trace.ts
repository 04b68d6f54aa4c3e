import { count } from '../../model/phrases';
import { failure, ok, type Outcome } from '../../model/problem';
import type { ProblemCode } from '../../model/problem-codes';
import { SIGNAL_TAGS, type Trace } from '../../model/trace';
import { signatureOf } from '../text/signatures';
import { AbifDirectory, AbifFault } from './directory';

/** These instruments record their colours mixed, and leave it to a matrix to part them. */
function recordsMixedColours(tags: AbifDirectory): boolean {
  return /^(?:310|373|377)(?!\d)/.test(tags.text('MODL1'));
}

/** The matrix has a row for each dye, in thousandths. */
function parted(signals: readonly Int32Array[], matrix: Int32Array | undefined): Int32Array[] {
  if (matrix?.length !== signals.length ** 2)
    throw new AbifFault('its matrix does not fit its dyes');
  return signals.map((signal, dye) =>
    signal.map((_, scan) =>
      Math.round(
        signals.reduce(
          (sum, own, other) => sum + matrix[dye * signals.length + other]! * own[scan]!,
          0,
        ) / 1000,
      ),
    ),
  );
}

function traceOf(tags: AbifDirectory): Trace {
  const dyes = tags.numbers('Dye#1', 2)?.[0] ?? SIGNAL_TAGS.filter((tag) => tags.has(tag)).length;
  if (dyes < 4 || dyes > SIGNAL_TAGS.length)
    throw new AbifFault(`it says that it has ${count(dyes, 'dye')}, and 4 to 6 can be read`);
  const signals = SIGNAL_TAGS.slice(0, dyes).map((tag) => tags.numbers(tag, 2) ?? new Int32Array());
  const odd = signals.findIndex(({ length }) => length < 100 || length !== signals[0]!.length);
  if (odd >= 0) throw new AbifFault(`the signal of dye ${odd + 1} is missing or not whole`);
  return {
    signals: recordsMixedColours(tags) ? parted(signals, tags.numbers('MTRX4', 2)) : signals,
    offScale: [...(tags.numbers('OfSc1', 4) ?? [])],
    well: tags.text('TUBE1'),
    plate: tags.text('CTNM1') || tags.text('CTID1'),
  };
}

/** Reads an ABIF file of fragment analysis. */
export function readTrace(file: string, bytes: Uint8Array): Outcome<Trace> {
  const refuse = (
    code: ProblemCode,
    what: string,
    fix = 'Open the .fsa files of a fragment analysis run.',
  ): Outcome<never> => failure({ code, file, what, fix });
  if (signatureOf(bytes) !== 'abif')
    return refuse(
      'fasta',
      'This is a FASTA file of DNA sequences, not a sequencer’s trace, although both may end in .fsa.',
    );
  try {
    const tags = new AbifDirectory(bytes);
    if (![1, 2, 3].includes(Math.floor(tags.version / 100)))
      return refuse(
        'abif-version',
        `This trace is of ABIF version ${tags.version}, and 101 to 300 can be read.`,
        'Export its peaks as a table, and open that.',
      );
    if (tags.has('PBAS1') || tags.has('PBAS2') || /\.ab1$/i.test(file))
      return refuse(
        'sequencing-trace',
        'This is a DNA sequencing trace (.ab1). It holds base calls, not fragments with a size standard.',
      );
    const otherWay =
      'Size it in the sequencer’s software, export the peaks as a table, and open that.';
    if (!tags.holdsShorts('DATA1'))
      return refuse(
        'sealed-trace',
        'The signals in this trace are encrypted, as in forensic .hid files, or of an unknown kind.',
        otherWay,
      );
    if (recordsMixedColours(tags) && !tags.has('MTRX4'))
      return refuse(
        'mixed-dyes',
        'This instrument records its dyes mixed, and the file holds no matrix to part them.',
        otherWay,
      );
    return ok(traceOf(tags));
  } catch (error) {
    if (!(error instanceof AbifFault)) throw error;
    return refuse(
      'damaged-trace',
      `The trace cannot be read: ${error.message}.`,
      'Copy it again from the sequencer.',
    );
  }
}
