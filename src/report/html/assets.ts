import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

/** Defined by the build, which writes the compiled client beside the bundle. */
declare const ROLLCALL_BUNDLED: true | undefined;

export interface ClientAssets {
  script: string;
  style: string;
}

export const clientFile = 'html-client.json';

/** What runs in the browser: client/, compiled by the build or, when run from source, now. */
export async function clientAssets(): Promise<ClientAssets> {
  if (typeof ROLLCALL_BUNDLED === 'undefined') {
    const { build } = await import('esbuild');
    const compile = async (name: string) => {
      const { outputFiles } = await build({
        entryPoints: [fileURLToPath(new URL(`client/${name}`, import.meta.url))],
        bundle: true,
        minify: true,
        target: 'es2022',
        write: false,
      });
      return outputFiles.map(({ text }) => text.trim()).join('');
    };
    return { script: await compile('main.ts'), style: await compile('style.css') };
  }
  return JSON.parse(await readFile(new URL(clientFile, import.meta.url), 'utf8'));
}
