import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

type Generator = () => Record<string, string> | Promise<Record<string, string>>;

const marked = /(<!-- generated: (\S+) -->\n)[\s\S]*?(<!-- \/generated -->)/g;

/** Fills each marked stretch of the docs. Every export of scripts/docs/ returns markdown by marker name. */
export async function generateDocs(): Promise<void> {
  const parts: Record<string, string> = {};
  for (const file of readdirSync('scripts/docs')) {
    const generators: Record<string, Generator> = await import(pathToFileURL(resolve('scripts/docs', file)).href);
    for (const generate of Object.values(generators)) Object.assign(parts, await generate());
  }
  const pages = readdirSync('docs').filter((file) => file.endsWith('.md'));
  for (const page of ['README.md', ...pages.map((file) => join('docs', file))]) {
    const filled = readFileSync(page, 'utf8').replace(marked, (_, open: string, name: string, close: string) => {
      const part = parts[name];
      if (part === undefined) throw new Error(`${page} asks for "${name}", which nothing in scripts/docs/ generates`);
      return `${open}${part.trim()}\n${close}`;
    });
    writeFileSync(page, filled);
  }
}
