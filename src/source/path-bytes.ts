import { isUtf8 } from 'node:buffer';
import { limits } from '../model/limits.js';
import { checkFileCount } from './listing.js';

// A byte that is not UTF-8 becomes a private-use character, U+EF80 to U+EFFF. Unlike a lone surrogate,
// that survives JSON, URLs and databases; unlike U+FFFD, it still names one file.
const escapeBase = 0xef00;
const escaped = /([\uef80-\uefff])/;

/** Reads file names, or git's output about them, so that `encodePath` gives the same bytes back. */
export function decodePath(bytes: Buffer): string {
  const text = bytes.toString();
  if (isUtf8(bytes) && !escaped.test(text)) return text;
  let result = '';
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes.readUInt8(at);
    const sequence = bytes.subarray(at, at + sequenceLength(lead));
    const plain = isUtf8(sequence) && !escaped.test(sequence.toString());
    result += plain ? sequence.toString() : String.fromCharCode(escapeBase + lead);
    at += plain ? sequence.length : 1;
  }
  return result;
}

export function encodePath(path: string): Buffer {
  const parts = path.split(escaped);
  return Buffer.concat(
    parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - escapeBase) : Buffer.from(part))),
  );
}

/** The records of git's `-z` output, one for each file. */
export function decodeRecords(output: Buffer): string[] {
  const text = output.toString();
  if (isUtf8(output) && !escaped.test(text)) return recordsOf(text);
  return recordsOf(output.toString('latin1')).map((record) => decodePath(Buffer.from(record, 'latin1')));
}

function recordsOf(text: string): string[] {
  const records = text.split('\0', limits.files + 2).slice(0, -1);
  checkFileCount(records.length);
  return records;
}

function sequenceLength(lead: number): number {
  if (lead < 0xc0) return 1;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}
