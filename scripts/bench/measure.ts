import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Measurement {
  milliseconds: number;
  megabytes: number;
}

export interface Row {
  work: string;
  measured: Measurement;
  against: string;
  baseline: Measurement;
  /** The highest ratio that is aimed at. */
  target?: number;
}

/** A Node command line, with what has to happen before each run of it. */
export interface Command {
  args: string[];
  cwd?: string;
  before?(): void;
}

export interface Bench {
  scratch: string;
  cacheFolder: string;
  cli(...args: string[]): Command;
  output(command: Command): string;
  /** Runs the commands in turns, so that a change in the machine's load falls on all of them. */
  measure<T extends Command[]>(...commands: [...T]): { [K in keyof T]: Measurement };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export function git(dir: string, args: string[], input?: string): string {
  return execFileSync('git', ['-C', dir, ...args], { input, encoding: 'utf8', maxBuffer: 1 << 30 });
}

export function createBench(cliFile: string, runs: number, scratch: string): Bench {
  const cacheFolder = join(scratch, 'cache');
  const [probe, peak] = [join(scratch, 'probe.cjs'), join(scratch, 'peak')];
  writeFileSync(
    probe,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS)));`,
  );
  // NODE_EXTRA_CA_CERTS and the like slow every start of Node, which would flatter the ratios.
  const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, ROLLCALL_CACHE_DIR: cacheFolder };

  function run({ args, cwd, before }: Command, flags: string[] = []) {
    before?.();
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, ...args], {
      cwd,
      env,
      maxBuffer: 1 << 30,
    });
    const milliseconds = performance.now() - start;
    if (status !== 0) throw new Error(`node ${args.join(' ')} ended with ${status}: ${stderr}`);
    return { milliseconds, stdout };
  }

  return {
    scratch,
    cacheFolder,
    cli: (...args) => ({ args: [cliFile, ...args, '--format', 'json'] }),
    output: (command) => run(command).stdout.toString(),
    measure<T extends Command[]>(...commands: [...T]) {
      // The run that takes the memory also warms the file cache, and is not timed.
      const peaks = commands.map(
        (command) => run(command, ['--require', probe]) && Number(readFileSync(peak, 'utf8')) / 1024,
      );
      const rounds = Array.from({ length: runs }, () => commands.map((command) => run(command).milliseconds));
      const measurements = peaks.map((megabytes, index) => ({
        megabytes,
        milliseconds: median(rounds.flatMap((round) => round[index] ?? [])),
      }));
      return measurements as { [K in keyof T]: Measurement };
    },
  };
}
