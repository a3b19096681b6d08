import { Socket } from 'node:net';
import { type Git, type GitProcess, gitFailed } from './git.js';

export interface GitObject {
  id: string;
  type: string;
  size: number;
  /** Absent if the object is larger than the request allowed. */
  content?: Buffer;
}

interface Request {
  name: string;
  maxBytes: number;
  resolve(object: GitObject | undefined): void;
  reject(error: unknown): void;
}

const newline = 0x0a;

/** One long-lived `git cat-file`. Requests are pipelined, and answered in order. */
export class CatFile {
  readonly #start: () => GitProcess;
  readonly #withContent: boolean;
  #process: GitProcess | undefined;
  #requests: Request[] = [];
  #answered = 0;
  #unsent = '';
  #header = '';
  #body: { object: GitObject; received: number } | undefined;

  constructor(git: Git, mode: '--batch' | '--batch-check', env?: NodeJS.ProcessEnv) {
    // Past this size git streams a blob instead of loading it.
    this.#start = () => git.start(['cat-file', mode], { env, settings: [['core.bigFileThreshold', '16m']] });
    this.#withContent = mode === '--batch';
  }

  /** `name` holds no line break. Undefined if it names no object. */
  get(name: string, maxBytes = 0): Promise<GitObject | undefined> {
    return new Promise((resolve, reject) => this.#send({ name, maxBytes, resolve, reject }));
  }

  #send(request: Request): void {
    try {
      this.#process ??= this.#launch();
    } catch (error) {
      request.reject(error);
      return;
    }
    if (this.#requests.push(request) === 1) this.#keepAlive(true);
    if (this.#unsent === '') process.nextTick(() => this.#flush());
    this.#unsent += `${request.name}\n`;
  }

  #flush(): void {
    this.#process?.child.stdin.write(this.#unsent);
    this.#unsent = '';
  }

  #launch(): GitProcess {
    const started = this.#start();
    started.child.stdout.on('data', (chunk: Buffer) => {
      for (let at = 0; at < chunk.length; ) at += this.#consume(chunk.subarray(at));
    });
    started.ended.then(
      ({ stderr }) => {
        // A corrupt object kills git. That costs its own request only.
        const [fatal, ...rest] = this.#reset();
        fatal?.reject(gitFailed('cat-file', stderr));
        for (const request of rest) this.#send(request);
      },
      (error: unknown) => {
        for (const request of this.#reset()) request.reject(error);
      },
    );
    return started;
  }

  /** Takes the next piece of an answer from `bytes`, and tells how many that used. */
  #consume(bytes: Buffer): number {
    if (this.#body) {
      const { object, received } = this.#body;
      const used = Math.min(bytes.length, object.size + 1 - received);
      if (object.content) bytes.copy(object.content, received, 0, used);
      this.#body.received += used;
      if (this.#body.received > object.size) this.#answer(object);
      return used;
    }
    const end = bytes.indexOf(newline);
    this.#header += bytes.toString('latin1', 0, end < 0 ? bytes.length : end);
    if (end < 0) return bytes.length;
    this.#begin(parseHeader(this.#header));
    return end + 1;
  }

  #begin(object: GitObject | undefined): void {
    this.#header = '';
    if (!object || !this.#withContent) {
      this.#answer(object);
      return;
    }
    const wanted = object.size <= (this.#requests[this.#answered]?.maxBytes ?? 0);
    // Not from the shared pool, so that it can be handed to a worker.
    if (wanted) object.content = Buffer.allocUnsafeSlow(object.size);
    this.#body = { object, received: 0 };
  }

  #answer(object: GitObject | undefined): void {
    this.#body = undefined;
    this.#requests[this.#answered++]?.resolve(object);
    // An answered request holds on to its content. Dropping them in runs keeps a long queue cheap.
    if (this.#answered < Math.min(this.#requests.length, 64)) return;
    this.#requests.splice(0, this.#answered);
    this.#answered = 0;
    if (this.#requests.length === 0) this.#keepAlive(false);
  }

  /** Forgets the process, and returns the requests that it left unanswered. */
  #reset(): Request[] {
    const unanswered = this.#requests.slice(this.#answered);
    this.#process = this.#body = undefined;
    this.#header = this.#unsent = '';
    this.#requests = [];
    this.#answered = 0;
    return unanswered;
  }

  /** An idle git must not keep a program running that forgot to close the repository. */
  #keepAlive(busy: boolean): void {
    if (!this.#process) return;
    const { child } = this.#process;
    const pipes = [child.stdin, child.stdout, child.stderr].filter((pipe) => pipe instanceof Socket);
    for (const handle of [child, ...pipes]) handle[busy ? 'ref' : 'unref']();
  }
}

function parseHeader(line: string): GitObject | undefined {
  const [, id, type, size] = /^([0-9a-f]+) (\w+) (\d+)$/.exec(line) ?? [];
  return id && type ? { id, type, size: Number(size) } : undefined;
}
