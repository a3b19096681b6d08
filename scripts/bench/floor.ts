// Usage: node floor.js RUNTIME.wasm GRAMMAR.wasm LIST
// The baseline of a scan: one thread that only parses the files which LIST names, one a line.
import { readFileSync } from 'node:fs';
import { Language, Parser } from 'web-tree-sitter';

const [runtime = '', grammar = '', list = ''] = process.argv.slice(2);
await Parser.init({ wasmBinary: readFileSync(runtime) });
const parser = new Parser().setLanguage(await Language.load(readFileSync(grammar)));
for (const file of readFileSync(list, 'utf8').split('\n')) parser.parse(readFileSync(file, 'utf8'))?.delete();
