import type { Place } from '../../model/test.js';
import { joinPath, nameOf, relativeTo } from '../../source/paths.js';
import { elementsAt, parseXml, type XmlElement } from '../../syntax/xml.js';
import { readConfigFile } from '../config-file.js';
import type { ConfigReader, ConfigScope, PathPattern } from '../scope.js';

export type GroupFilters = Record<'include' | 'exclude', (Place & { name: string })[]>;

/** In the order in which the runner looks for them. */
const names = ['phpunit.xml', 'phpunit.dist.xml', 'phpunit.xml.dist'];

export const phpunitConfig: ConfigReader = {
  watches: (path) => names.includes(nameOf(path)),
  async read(base, project) {
    const { files } = await project.folder(base);
    const name = names.find((candidate) => files.includes(candidate));
    if (!name) return [];
    const file = joinPath(base, name);
    const root = await readConfigFile(project, file, parseXml);
    const scope: ConfigScope = { origin: { file, line: 1 }, base };
    if (!root) return [{ ...scope, include: [], permissive: true }];
    return scopesOf(root, { ...scope, settings: groupsOf(root, file) });
  },
};

export function groupFiltersOf(scope: ConfigScope): GroupFilters {
  return (scope.settings as GroupFilters | undefined) ?? { include: [], exclude: [] };
}

function groupsOf(root: XmlElement, file: string): GroupFilters {
  const listed = (list: string) =>
    elementsAt(root, 'groups', list, 'group').map(({ text, line }) => ({ file, line, name: text }));
  return { include: listed('include'), exclude: listed('exclude') };
}

function scopesOf(root: XmlElement, scope: ConfigScope): ConfigScope[] {
  const suites = [...elementsAt(root, 'testsuites', 'testsuite'), ...elementsAt(root, 'testsuite')];
  // The suites may come from an included file, or the folders from the command line.
  const isIncomplete = [root, ...elementsAt(root, 'testsuites')].some(({ children }) =>
    children.some(({ name }) => name.endsWith(':include')),
  );
  if (suites.length === 0 || isIncomplete) return [{ ...scope, include: [], permissive: true }];
  const { file } = scope.origin;
  const chosen = root.attributes.defaultTestSuite?.split(',');
  return suites.flatMap((suite): ConfigScope[] => {
    const patterns = (setting: string, globs: (element: XmlElement, path: string) => string[]) =>
      elementsAt(suite, setting).flatMap((element) => {
        const path = escapeGlob(relativeTo(scope.base, joinPath(scope.base, element.text.replaceAll('\\', '/'))));
        return element.text
          ? globs(element, path).map(
              (value): PathPattern => ({ kind: 'glob', file, line: element.line, setting, value }),
            )
          : [];
      });
    const directories = patterns('directory', ({ attributes: { prefix = '', suffix = 'Test.php' } }, path) => [
      joinPath(path, '**', `${escapeGlob(prefix)}*${escapeGlob(suffix)}`),
    ]);
    const exclude = patterns('exclude', (_, path) => [joinPath(path, '**')]).map((pattern) => ({
      ...pattern,
      written: pattern.value.replace(/\/\*\*$/, ''),
    }));
    if (chosen && !chosen.includes(suite.attributes.name ?? '')) {
      exclude.unshift({
        kind: 'glob',
        file,
        line: root.line,
        setting: 'defaultTestSuite',
        value: '**',
        written: `only ${chosen}`,
      });
      return [{ ...scope, include: [...directories, ...patterns('file', (_, path) => [path])], exclude }];
    }
    const files = patterns('file', (_, path) => [path]);
    const own = { ...scope, origin: { file, line: suite.line } };
    // A file that is named outright is not subject to the suite's exclusions.
    return [{ ...own, include: directories, exclude }, ...(files.length > 0 ? [{ ...own, include: files }] : [])];
  });
}

/** Only `*` is a wildcard. */
function escapeGlob(text: string): string {
  return text.replace(/[()[\]{}!+@|]/g, '\\$&');
}
