import { type ChildProcess, fork } from 'node:child_process';
import type { Attempt } from '../analyses/ports.js';
import { Setback } from '../analyses/setbacks.js';
import type { Report, Task } from './protocol.js';

const secrets = /^(PRIVATE_KEY|WEBHOOK_SECRET|DATABASE_URL|GITHUB_CLIENT_SECRET|PGPASSWORD)/;

/** Owns one analyser process, and the git processes that it starts. It does one task at a time. */
export class AnalyserProcess {
  /** Resolves, with the manner of its end, once the process is gone. */
  readonly ended: Promise<string>;
  readonly #child: ChildProcess;
  readonly #gits = new Set<number>();
  #isAlive = true;
  #bytes = 0;
  #onReport: ((report: Report) => void) | undefined;
  #onEnd: ((how: string) => void) | undefined;

  constructor(script: string) {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !secrets.test(name)));
    this.#child = fork(script, { env, execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    this.#child.on('message', (report: Report) => {
      if (report.kind === 'memory') this.#bytes = report.bytes;
      else if (report.kind !== 'git') this.#onReport?.(report);
      else if (report.isRunning) this.#gits.add(report.pid);
      else this.#gits.delete(report.pid);
    });
    this.ended = new Promise<string>((resolve) => {
      this.#child.on('close', (status, signal) => resolve(signal ?? `status ${status}`));
      this.#child.on('error', (error) => resolve(error.message));
    });
    void this.ended.then((how) => {
      this.kill();
      this.#onEnd?.(how);
    });
  }

  get isAlive(): boolean {
    return this.#isAlive;
  }

  /** Its resident size after its last task. */
  get bytes(): number {
    return this.#bytes;
  }

  /** If the signal aborts, rejects only once the process is dead. */
  async perform(task: Task, { log, signal }: Attempt): Promise<unknown> {
    signal.throwIfAborted();
    signal.addEventListener('abort', this.kill);
    try {
      return await new Promise((resolve, reject) => {
        this.#onReport = (report) => {
          if (report.kind === 'log') log[report.level](report.message);
          if (report.kind === 'done') resolve(report.result);
          if (report.kind === 'failed') reject(new Setback(report.message, report.fault));
        };
        this.#onEnd = (how) => {
          const message = `The analysis ended abruptly (${how}). It may have run out of memory.`;
          reject(signal.aborted ? signal.reason : new Setback(message, { kind: 'passing' }));
        };
        this.#child.send(task, (error) => error && this.kill());
      });
    } finally {
      signal.removeEventListener('abort', this.kill);
      this.#onReport = undefined;
      this.#onEnd = undefined;
    }
  }

  readonly kill = (): void => {
    this.#isAlive = false;
    for (const pid of this.#gits) killGit(pid);
    this.#gits.clear();
    this.#child.kill('SIGKILL');
  };
}

/** A git that talks to a remote leads a process group, which holds its transport. */
function killGit(pid: number): void {
  for (const target of [-pid, pid]) {
    try {
      process.kill(target, 'SIGKILL');
      return;
    } catch {
      // There is no such group, or the process has ended by itself.
    }
  }
}
