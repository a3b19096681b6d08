/** A source set's folder, as Maven and Gradle lay it out: `src/test/java/`, `src/jvmMain/kotlin/`. */
const sourceRoot = /(?:^|\/)src\/([^/]+)\/(?:java|kotlin|groovy|scala)\//;
const neverCompiled = /(?:^|\/)src\/(?:[^/]+\/resources|it\/[^/]+(?:\/[^/]+)?\/src)\/|(?:^|\/)target\/generated-/;
const testLibrary = /junit|testng|kotest|kotlintest|kotlin\.test/;

/** The source root that holds a file, if the project is laid out in the usual way. */
export function sourceRootOf(path: string): string | undefined {
  const match = sourceRoot.exec(path);
  return match ? path.slice(0, match.index + match[0].length - 1) : undefined;
}

/** No build tool looks for tests among the main sources. */
export function isMainSource(path: string): boolean {
  return /^main$|Main$/.test(sourceRoot.exec(path)?.[1] ?? '');
}

/** Main sources matter to tests only where they are a library of test code, which names its framework. */
export function isTestCode(path: string, text: string): boolean {
  return !isMainSource(path) || testLibrary.test(text);
}

/** Below a source root, folders are the project's own packages whatever their names. */
export function leavesOut(path: string, byDefault: (path: string) => boolean): boolean | undefined {
  const root = sourceRootOf(path);
  if (neverCompiled.test(root ? `${root}/` : path)) return true;
  return root === undefined || byDefault(`${root}/`) ? undefined : false;
}
