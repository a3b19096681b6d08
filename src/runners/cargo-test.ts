import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { folderOf, joinPath } from '../source/paths.js';
import { projectPath, run } from './process.js';
import type { ListedTest, Runner } from './runner.js';

/** A line of `cargo --message-format=json`. */
interface Artifact {
  executable?: string | null;
  manifest_path: string;
  profile?: { test: boolean };
  target: { src_path: string };
}

type ReadSource = (path: string) => Promise<string | undefined>;

const install = 'Install Rust with Cargo.';

/** `args` go to `cargo test`, as with `--all-features`. Doctests are left out. */
export const cargoTest: Runner = {
  framework: 'cargo-test',
  async version(dir) {
    const { stdout } = await run('cargo', ['--version'], { cwd: dir, install });
    return stdout.trim().split(' ').slice(0, 2).join(' ');
  },
  async list(dir, { args = [] } = {}) {
    const build = ['test', '--workspace', '--tests', '--no-run', '--message-format=json-render-diagnostics', ...args];
    const { stdout } = await run('cargo', build, { cwd: dir, install, label: 'cargo test' });
    const artifacts: Artifact[] = stdout
      .split(/\r?\n/)
      .flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
    const read: ReadSource = (path) => readFile(resolve(dir, path), 'utf8').catch(() => undefined);
    const tests: ListedTest[] = [];
    for (const { executable, profile, target, manifest_path: manifest } of artifacts) {
      if (!executable || !profile?.test) continue;
      const list = async (...flags: string[]) =>
        namesIn((await run(executable, ['--list', '--format=terse', ...flags], { cwd: dirname(manifest) })).stdout);
      const ignored = new Set(await list('--ignored'));
      for (const name of await list()) {
        tests.push({
          ...(await locateTest(name, projectPath(dir, target.src_path), read)),
          skipped: ignored.has(name),
        });
      }
    }
    return tests;
  },
};

function namesIn(listing: string): string[] {
  return [...listing.matchAll(/^(.+): test\r?$/gm)].flatMap(([, name]) => name ?? []);
}

/** The test harness gives only a path of modules, such as `store::tests::adds`. This finds its file and function. */
export async function locateTest(fullName: string, root: string, read: ReadSource): Promise<ListedTest> {
  let file = root;
  let folder = folderOf(root);
  let text = (await read(root)) ?? '';
  let inline: string[] = [];
  const segments = fullName.split('::');
  for (const [index, segment] of segments.entries()) {
    const name = segment.replace(/^r#/, '').replace(/\W/g, '');
    // rstest and test-case make a module of a function, with a test for each case.
    const hasCases = new RegExp(`\\bfn\\s+${name}\\b`).test(text) && !new RegExp(`\\bmod\\s+${name}\\b`).test(text);
    const own = joinPath(folder, name);
    const redirected = new RegExp(
      `path\\s*=\\s*"([^"]+)"\\)?\\]\\s*(?:#.*\\s*)*(?:pub\\S*\\s+)?mod\\s+${name}\\s*;`,
    ).exec(text)?.[1];
    const isInline = new RegExp(`\\bmod\\s+${name}\\s*\\{`).test(text);
    const paths = redirected
      ? [joinPath(inline.length > 0 ? folder : folderOf(file), redirected)]
      : [`${own}.rs`, `${own}/mod.rs`];
    const texts = isInline ? [] : await Promise.all(paths.map(read));
    const found = texts.findIndex((source) => source !== undefined);
    if (index === segments.length - 1 || (hasCases && found < 0))
      return { file, suite: inline.at(-1) ?? '', name: segment };
    inline = found < 0 ? [...inline, segment] : [];
    file = paths[found] ?? file;
    text = texts[found] ?? text;
    folder = redirected && found >= 0 ? folderOf(file) : own;
  }
  return { file, name: fullName };
}
