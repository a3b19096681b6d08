import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { cargoTest } from '../../src/runners/cargo-test.js';
import type { Recording } from './shared/recording.js';

const offline = `[source.crates-io]
replace-with = "debian"

[source.debian]
directory = "/usr/share/cargo/registry"
`;

/** Builds without a network, against Debian's librust-test-case-dev and librust-paste-dev. */
async function useDebianPackages(dir: string): Promise<void> {
  await mkdir(join(dir, '.cargo'));
  await writeFile(join(dir, '.cargo', 'config.toml'), offline);
}

export const recording: Recording = { runner: cargoTest, prepare: useDebianPackages };
