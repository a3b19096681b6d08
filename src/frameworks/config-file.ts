import type { Project } from '../languages/language.js';
import { limits } from '../model/limits.js';
import { asUnreadable, withinFileLimits } from '../source/time-limit.js';

/**
 * Reads and parses a config or manifest. Undefined if the file is missing; also if it is too large
 * or `parse` throws, and then it is reported as a problem, and the caller's scope should be permissive.
 * The time limit covers `parse` up to its first `await`.
 */
export async function readConfigFile<T>(
  project: Project,
  path: string,
  parse: (text: string) => T | Promise<T>,
): Promise<T | undefined> {
  const text = await project.text(path);
  if (text === undefined) return undefined;
  if (text.length > limits.configBytes) {
    project.report(path, `the file is over the limit of ${limits.configBytes / 1024} KB for a config`);
    return undefined;
  }
  try {
    return await withinFileLimits(() => parse(text));
  } catch (error) {
    const [cause] = (error instanceof Error ? error.message : String(error)).split('\n');
    project.report(path, asUnreadable(error)?.message ?? `the file doesn't parse: ${cause}`);
    return undefined;
  }
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/**
 * For formats whose parser keeps no positions: the line of the last of `needles`, each looked for
 * after the one before, as in section, key, value. A needle that isn't found is passed over.
 */
export function lineOfText(text: string, ...needles: string[]): number {
  return lineAt(
    text,
    needles.reduce((from, needle) => Math.max(from, text.indexOf(needle, from)), 0),
  );
}
