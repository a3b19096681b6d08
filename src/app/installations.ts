import { type GitHub, requestOptions, withRetries } from '../github/client.js';
import { classifyFault, isHttpError } from '../github/faults.js';
import { type Attempt, type Installations, NotInstalled } from './analyses/ports.js';
import { connection, type GitHubServer, retryPolicy } from './connection.js';

interface Reach {
  repository_ids?: number[];
  repositories?: string[];
  permissions?: { contents: 'read' };
}

/** A token lasts an hour, and must outlast the job that takes it. */
const reuseMilliseconds = 30 * 60_000;
const readOnly = { permissions: { contents: 'read' } } as const;

/** `app` is authenticated as the App itself. */
export function createInstallations(app: GitHub['client'], server: GitHubServer): Installations {
  const tokens = new Map<string, string>();
  const limitedUntil = new Map<number, number>();

  async function tokenFor({ repository: { installationId }, log, signal }: Attempt, reach: Reach): Promise<string> {
    const key = `${installationId} ${JSON.stringify(reach)}`;
    const known = tokens.get(key);
    if (known) return known;
    const { data } = await withRetries({ log, signal, retry: retryPolicy }, () =>
      app.request('POST /app/installations/{installation_id}/access_tokens', {
        installation_id: installationId,
        ...reach,
        request: requestOptions(signal),
      }),
    );
    tokens.set(key, data.token);
    setTimeout(() => tokens.delete(key), reuseMilliseconds).unref();
    return data.token;
  }

  /** A rate limit is the installation's, and GitHub may ban an App whose other jobs carry on regardless. */
  async function heedingLimits<T>(installationId: number, send: () => T | Promise<T>): Promise<T> {
    const wait = (limitedUntil.get(installationId) ?? 0) - Date.now();
    if (wait > 0) throw rateLimited(wait);
    try {
      return await send();
    } catch (error) {
      const fault = classifyFault(error);
      if (fault.kind === 'rate-limit') limitedUntil.set(installationId, Date.now() + fault.waitMilliseconds);
      throw error;
    }
  }

  return {
    async connect(attempt) {
      const { repository, log, signal } = attempt;
      const token = await tokenFor(attempt, { repository_ids: [repository.id] }).catch((error: unknown) => {
        // 404 if the installation is gone, and 422 if it lacks the repository.
        throw hasStatus(error, 404, 422) ? new NotInstalled() : error;
      });
      const github = connection(server, token, { owner: repository.owner, repo: repository.name, log, signal });
      github.client.hook.wrap('request', (send, options) =>
        heedingLimits(repository.installationId, () => send(options)),
      );
      return github;
    },
    readingToken: (attempt) => tokenFor(attempt, { repository_ids: [attempt.repository.id], ...readOnly }),
    sharedReadingToken: (attempt) =>
      tokenFor(attempt, { repositories: ['.github'], ...readOnly }).catch((error: unknown) => {
        if (hasStatus(error, 422)) return undefined;
        throw error;
      }),
    forgetTokens({ installationId }) {
      for (const key of tokens.keys()) if (key.startsWith(`${installationId} `)) tokens.delete(key);
    },
  };
}

function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return isHttpError(error) && statuses.includes(error.status);
}

/** In the shape of GitHub's own refusal, so that callers treat the two alike. */
function rateLimited(milliseconds: number): Error {
  const response = { headers: { 'retry-after': Math.ceil(milliseconds / 1000) } };
  return Object.assign(new Error("The installation's rate limit has not passed yet."), { status: 429, response });
}
