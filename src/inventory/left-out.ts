import type { Language } from '../languages/language.js';

const foreignFolder =
  /(?:^|\/)(node_modules|bower_components|vendor|vendored|_vendor|third[-_]?party|3rdparty|\.yarn|\.venv|venv|\.tox|site-packages|Pods|Carthage|_{0,2}fixtures_{0,2}|__testfixtures__|testdata|dist|_{0,2}generated_{0,2}|\.next|\.nuxt)\//i;

/** Why a file is taken for fixture, vendored or generated code; undefined if it is the project's own. */
export function whyLeftOut(path: string, language?: Language): string | undefined {
  const ruling = language?.leavesOut?.(path, (part) => foreignFolder.test(part));
  if (ruling !== undefined) return ruling ? 'it is fixture, vendored or generated code' : undefined;
  const folder = foreignFolder.exec(path)?.[1];
  return folder && `it is in a folder named ${folder}, which is taken for fixture, vendored or generated code`;
}

/** A fixtures folder holds no tests of the project, but its tests may well import from there. */
export function maySupportTests(path: string, language?: Language): boolean {
  return !whyLeftOut(path.replace(/(?<=^|\/)_{0,2}fixtures_{0,2}\//gi, ''), language);
}
