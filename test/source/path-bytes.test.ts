import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodePath, decodeRecords, encodePath } from '../../src/source/path-bytes.js';

it('gives any bytes back, through text that a URL can hold', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom('é', '😀', '\uefe9', '\ufffd', '\ufeff').map((text) => Buffer.from(text)),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const bytes = Buffer.concat(pieces);
      expect(encodePath(decodeURIComponent(encodeURIComponent(decodePath(bytes))))).toEqual(bytes);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('leaves the UTF-8 next to a stray byte as it is', () => {
  const output = Buffer.concat([Buffer.from('é\0名'), Buffer.of(0xff, 0)]);
  expect(decodeRecords(output)).toEqual(['é', '名\uefff']);
});
