import type { Project } from '../languages/language.js';
import { limits } from '../model/limits.js';

/**
 * Reads and parses a config or manifest. Undefined if the file is missing; also if it is too large
 * or `parse` throws, and then it is reported as a problem, and the caller's scope should be permissive.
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
    return await parse(text);
  } catch (error) {
    const [cause] = (error instanceof Error ? error.message : String(error)).split('\n');
    project.report(path, `the file doesn't parse: ${cause}`);
    return undefined;
  }
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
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
