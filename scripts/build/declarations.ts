import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const globals = `// web-tree-sitter's types name these without declaring them. Being empty, they merge with the real ones.
interface EmscriptenModule {}
declare namespace WebAssembly {
  interface Module {}
}
`;

/** Emits the library's types: src/index.ts and what it refers to. */
export function emitDeclarations(out: string): void {
  const emitted = mkdtempSync(join(tmpdir(), 'rollcall-types-'));
  try {
    const args = ['--project', 'tsconfig.types.json', '--outDir', emitted];
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...args], { stdio: 'inherit' });
    const files = reachableFrom('index.d.ts', emitted);
    files.set('index.d.ts', `/// <reference path="./globals.d.ts" />\n${files.get('index.d.ts')}`);
    files.set('globals.d.ts', globals);
    for (const [file, text] of files) {
      mkdirSync(dirname(join(out, 'types', file)), { recursive: true });
      writeFileSync(join(out, 'types', file), text);
    }
  } finally {
    rmSync(emitted, { recursive: true, force: true });
  }
}

/** The compiler declares every module that the code imports. Users need only those that the types do. */
function reachableFrom(file: string, folder: string, found = new Map<string, string>()): Map<string, string> {
  if (found.has(file)) return found;
  const text = readFileSync(join(folder, file), 'utf8');
  found.set(file, text);
  for (const [, module] of text.matchAll(/(?:from |import[( ])['"](\.[^'"]+)\.js['"]/g)) {
    reachableFrom(join(dirname(file), `${module}.d.ts`), folder, found);
  }
  return found;
}
