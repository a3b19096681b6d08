import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** The most clones that one process has on disk under this data folder. */
export function clonesOnDisk(dataFolder: string): number {
  const entries = (folder: string) => {
    try {
      return readdirSync(folder);
    } catch {
      return [];
    }
  };
  const run = join(dataFolder, 'run');
  return Math.max(0, ...entries(run).map((id) => entries(join(run, id)).length));
}

/** For each process, the resident megabytes of it and all its descendants. Shared pages count for each of them. */
export async function residentMegabytes(pids: number[]): Promise<number[]> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=,args='], { maxBuffer: 1 << 26 });
  const processes = [...stdout.matchAll(/^\s*(\d+)\s+(\d+)\s+(\d+) (.*)$/gm)].map(([, pid, parent, rss, args]) => ({
    pid: Number(pid),
    parent: Number(parent),
    megabytes: Number(rss) / 1024,
    args,
  }));
  const total = (pid: number): number => {
    const own = processes.find((each) => each.pid === pid);
    // Between fork and exec, a child shows its parent's command and its parent's memory.
    const children = processes.filter(({ parent, args }) => parent === pid && args !== own?.args);
    return children.reduce((sum, child) => sum + total(child.pid), own?.megabytes ?? 0);
  };
  return pids.map(total);
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}
