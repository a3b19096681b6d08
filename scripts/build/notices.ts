import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Collects the licence of every package that has code or a grammar in the bundle. */
export function writeNotices(out: string, inputs: string[]): void {
  const packages = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...packages].sort().map(noticeOf);
  const grammars = readFileSync('scripts/build/grammar-notices.txt', 'utf8').trim();
  writeFileSync(join(out, 'NOTICES.txt'), `${[...new Set(notices), grammars].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
