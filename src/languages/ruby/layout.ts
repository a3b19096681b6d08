const testFolder = /^(?:[^/]+\/)*?(?:spec|test)s?(?=\/)/;
const testName = /(?:^|\/)(?:(?:test|spec)_[^/]*|[^/]*_(?:test|spec)s?|test|spec)\.rb$/;

/** The outermost `spec` or `test` folder that holds a file; `''` if there is none. */
export function testRootOf(path: string): string {
  return testFolder.exec(path)?.[0] ?? '';
}

export function isTestCode(path: string): boolean {
  return testFolder.test(path) || testName.test(path);
}

/**
 * The folder whose test classes can build on a file's classes and modules; undefined for ordinary source.
 * Looking up a base and following a change both go by this, so that they agree.
 */
export function audienceOf(path: string, text: string): string | undefined {
  if (/_(test|spec)\.rb$/.test(path)) return testRootOf(path);
  return isTestCode(path) || /Test|Mini[tT]est|\bdef test_|\btest[ (]+["']/.test(text) ? '' : undefined;
}

/** Generators' templates look like tests, and an application may well have a model named `vendor`. */
export function leavesOut(path: string): boolean | undefined {
  if (/(^|\/)lib\/(.+\/)?(generators\/.*)?templates\//.test(path)) return true;
  return /^(spec|test)\/(models|controllers|requests|services|views|system|features|jobs)\/.*_(spec|test)\.rb$/.test(
    path,
  )
    ? false
    : undefined;
}
