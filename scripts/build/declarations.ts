import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** Emits the library's types: src/index.ts and what it refers to. */
export function emitDeclarations(out: string): void {
  const args = ['--project', 'tsconfig.types.json', '--outDir', join(out, 'types')];
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...args], { stdio: 'inherit' });
}
