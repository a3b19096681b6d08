import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { builtFile, nodeBinary } from './built.js';
import { isolatedGitEnvironment, temporaryFolder } from './repository.js';

export interface ServeOptions {
  env: Record<string, string>;
  args?: string[];
  cli?: string;
  cwd?: string;
}

export type AppProcess = ReturnType<typeof spawnServe>;

export async function freePort(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return String(port);
}

/** Polls until `look` gives something, and returns that. */
export async function until<T>(look: () => T | Promise<T>, what = String(look), seconds = 100): Promise<T> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(80)) {
    const seen = await look();
    if (seen) return seen;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

/** Runs the built `rollcall serve` on loopback, with none of this machine's settings. */
export function spawnServe({ env, args = [], cli = builtFile('cli.js'), cwd = temporaryFolder() }: ServeOptions) {
  const inherited = Object.entries(isolatedGitEnvironment()).filter(([name]) =>
    /^(PATH|SYSTEMROOT|TMPDIR|GIT_)/i.test(name),
  );
  const child = spawn(nodeBinary, [cli, 'serve', ...args], {
    cwd,
    env: { ...Object.fromEntries(inherited), HOST: '127.0.0.1', ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
    });
  }
  const abandon = () => child.kill('SIGKILL');
  process.once('exit', abandon);
  const exited = once(child, 'close').then(([status]) => {
    process.off('exit', abandon);
    return status as number | null;
  });
  return {
    pid: child.pid,
    url: `http://127.0.0.1:${env.PORT}`,
    output: () => output,
    exited,
    async ready(sign = 'Rollcall is ready') {
      await until(() => child.exitCode !== null || output.includes(sign), 'rollcall serve to start', 600);
      if (!output.includes(sign)) throw new Error(`rollcall serve ended:\n${output}`);
    },
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}

/** One sample of a process's metrics, such as `rollcall_clones{state="active"}`. */
export async function metric(url: string, name: string): Promise<number> {
  const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
  return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length) ?? 0);
}

/** Whether no job is waiting or running. */
export async function isIdle(url: string): Promise<boolean> {
  const text = await (await fetch(`${url}/metrics`)).text();
  return text.match(/^rollcall_queue_jobs\{.*\} 0$/gm)?.length === 2;
}
