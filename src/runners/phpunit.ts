import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { RollcallError } from '../model/errors.js';
import { elementsAt, parseXml, type XmlElement } from '../syntax/xml.js';
import { projectPath, run, withTempFolder } from './process.js';
import type { ListedTest, Runner } from './runner.js';

// Before version 11 the list doesn't say which file a class is in, so PHP is asked as it exits.
const probe = `<?php
register_shutdown_function(static function () {
    $files = [];
    foreach (get_declared_classes() as $name) {
        if (is_subclass_of($name, 'PHPUnit\\Framework\\TestCase')) {
            $files[$name] = (new ReflectionClass($name))->getFileName();
        }
    }
    file_put_contents(__DIR__ . '/classes.json', json_encode((object) $files));
});
`;

function findProgram(dir: string): string {
  const folders = [join(dir, 'vendor', 'bin'), ...(process.env.PATH ?? '').split(delimiter)];
  const program = folders.map((folder) => join(folder, 'phpunit')).find((path) => existsSync(path));
  if (!program) throw new RollcallError('runner-missing', 'phpunit was not found. Install it with `composer install`.');
  return program;
}

const runPhp = (dir: string, args: string[], accept = [0]) =>
  run('php', args, { cwd: dir, accept, label: 'phpunit', install: 'Install PHP.' });

function descendants(element: XmlElement, names: string[]): XmlElement[] {
  return element.children.flatMap((child) => (names.includes(child.name) ? child : descendants(child, names)));
}

/** Reads `--list-tests-xml` or a JUnit log. `files` maps each class to its file, as the inventory spells it. */
export async function parsePhpunitReport(xml: string, files: Record<string, string>): Promise<ListedTest[]> {
  const root = await parseXml(xml);
  const listed = descendants(root, ['testCaseClass', 'testClass']).flatMap(({ attributes, children }) =>
    children.map((method) => ({ className: attributes.name, name: method.attributes.name, skipped: undefined })),
  );
  const logged = descendants(root, ['testcase']).map((test) => ({
    className: test.attributes.class,
    name: test.attributes.name?.split(' ')[0],
    skipped: elementsAt(test, 'skipped').length > 0,
  }));
  return [...listed, ...logged].flatMap(({ className = '', name, skipped }) => {
    const file = files[className];
    // The runner's stand-ins for broken providers are classes of its own.
    if (!file || className.startsWith('PHPUnit\\Framework\\')) return [];
    return { file, suite: className.split('\\').at(-1), name, skipped };
  });
}

export const phpunit: Runner = {
  framework: 'phpunit',
  async version(dir) {
    const { stdout } = await runPhp(dir, [findProgram(dir), '--version']);
    return `phpunit ${/PHPUnit (\S+)/.exec(stdout)?.[1] ?? stdout.trim()}`;
  },
  list: (dir, { args = [], runBodies = false } = {}) =>
    withTempFolder(async (folder) => {
      const [script, report] = [join(folder, 'probe.php'), join(folder, 'report.xml')];
      await writeFile(script, probe);
      const flags = runBodies ? ['--do-not-cache-result', '--log-junit', report] : ['--list-tests-xml', report];
      const command = ['-d', `auto_prepend_file="${script}"`, findProgram(dir), ...flags, ...args];
      const { stdout } = await runPhp(dir, command, runBodies ? [0, 1, 2] : [0]);
      const xml = await readFile(report, 'utf8').catch(() => '');
      if (!xml) throw new RollcallError('runner-failed', `phpunit wrote no report:\n${stdout.trim()}`);
      const classes: Record<string, string> = JSON.parse(await readFile(join(folder, 'classes.json'), 'utf8'));
      const files = Object.entries(classes).map(([name, path]) => [name, projectPath(dir, path)]);
      return parsePhpunitReport(xml, Object.fromEntries(files));
    }),
};
