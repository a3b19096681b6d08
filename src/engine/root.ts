import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';

/** The top of the work tree around `folder`. Outside one, the current folder if it holds `folder`, else `folder`. */
export function projectRoot(folder: string): string {
  for (let current = folder; ; current = dirname(current)) {
    if (existsSync(join(current, '.git'))) return current;
    if (current === dirname(current)) break;
  }
  const fromHere = relative(process.cwd(), folder);
  return fromHere.startsWith('..') || isAbsolute(fromHere) ? folder : process.cwd();
}
