import type { Project } from '../../languages/language.js';
import { expressionOf } from '../../languages/swift/expressions.js';
import { swift } from '../../languages/swift/index.js';
import { joinPath, nameOf } from '../../source/paths.js';
import { childrenOf, fieldOf, lineOf, type Node } from '../../syntax/nodes.js';
import type { ManifestFormat } from '../manifest.js';
import type { ConfigReader, ConfigScope, PathPattern } from '../scope.js';

const manifestName = 'Package.swift';

/** XCTest comes with the toolchain, so a package that has a test target counts as depending on it. */
export const swiftPackage: ManifestFormat = {
  name: 'swiftpm',
  matches: (name) => name === manifestName,
  dependencies: (text) =>
    [
      ...(/\.testTarget\s*\(/.test(text) ? ['XCTest'] : []),
      ...(/swift-testing(?:\.git)?"/.test(text) ? ['swift-testing'] : []),
    ].map((name) => [name, '']),
};

/** Which files a package's test targets leave out. */
export const testTargets: ConfigReader = {
  watches: (path) => nameOf(path) === manifestName,
  read: (folder, project) => project.memo(`swift test targets ${folder}`, () => readPackage(folder, project)),
};

async function readPackage(folder: string, project: Project): Promise<ConfigScope[]> {
  const file = joinPath(folder, manifestName);
  if (!(await project.has(file))) return [];
  const exclude = await project.withSyntax(swift, file, (root) => {
    const targets = root
      .descendantsOfType('call_expression')
      .filter((call) => /\.testTarget$/.test(call.firstChild?.text ?? ''));
    const all = targets.map((call) => targetOf(call, folder, file));
    // Two targets may share a folder and each leave out the other's files.
    return all.flatMap(({ path, excluded }) =>
      excluded.filter(
        ({ value }) =>
          !all.some(
            (other) =>
              other.path === value ||
              other.path?.startsWith(`${value}/`) ||
              (other.path === path && other.excluded !== excluded),
          ),
      ),
    );
  });
  return [{ origin: { file, line: 1 }, base: folder, exclude }];
}

function stringOf(node: Node | undefined): string | undefined {
  const value = expressionOf(node);
  return value.kind === 'string' && !value.value.includes('\\(') ? value.value : undefined;
}

function targetOf(call: Node, folder: string, file: string): { path?: string; excluded: PathPattern[] } {
  const given = childrenOf(childrenOf(childrenOf(call)[1])[0]);
  const setting = (label: string) =>
    fieldOf(
      given.find((one) => fieldOf(one, 'name')?.text === label),
      'value',
    );
  const name = stringOf(setting('name'));
  const written = setting('path') ? stringOf(setting('path')) : name && `Tests/${name}`;
  if (written === undefined) return { excluded: [] };
  const path = joinPath(folder, written);
  const list = setting('exclude');
  const excluded = childrenOf(list?.type === 'array_literal' ? list : undefined).flatMap((item): PathPattern[] => {
    const value = stringOf(item);
    return value
      ? [{ file, line: lineOf(item), kind: 'path', value: joinPath(path, value), setting: 'exclude', written: value }]
      : [];
  });
  return { path, excluded };
}
