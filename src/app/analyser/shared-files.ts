import type { EngineOptions } from '../../engine/options.js';
import { type GitHub, scope, withRetries } from '../../github/client.js';
import { isHttpError } from '../../github/faults.js';
import { RollcallError } from '../../model/errors.js';
import { type PolicyFile, policyPaths } from '../../policy/policy.js';

const definitionsFolder = '.github/rollcall/frameworks';

/** The policy and the framework definitions on the default branch of an owner's `.github` repository. */
export function sharedFiles(github: GitHub): EngineOptions {
  return {
    async fallbackPolicy() {
      for (const path of policyPaths) {
        const file = await readFile(github, path);
        if (file) return file;
      }
      return undefined;
    },
    async sharedDefinitions() {
      const listing = await contents(github, definitionsFolder);
      const entries = Array.isArray(listing) ? listing : [];
      const definitions: PolicyFile[] = [];
      for (const { type, path } of entries) {
        const file = type === 'file' && /\.ya?ml$/.test(path) && (await readFile(github, path));
        if (file) definitions.push(file);
      }
      return definitions;
    },
  };
}

async function readFile(github: GitHub, path: string): Promise<PolicyFile | undefined> {
  const entry = await contents(github, path);
  if (!entry || Array.isArray(entry) || entry.type !== 'file') return undefined;
  const file = `${github.owner}/${github.repo}/${path}`;
  // GitHub leaves out the content of a larger file, which must not pass for an empty one.
  if (entry.encoding !== 'base64') throw new RollcallError('bad-input', `${file} is larger than 1 MB.`);
  return { file, content: Buffer.from(entry.content, 'base64') };
}

/** Only a 404 means that there is none: any other failure would let a change past its policy. */
async function contents(github: GitHub, path: string) {
  try {
    const request = () =>
      github.client.request('GET /repos/{owner}/{repo}/contents/{path}', { ...scope(github), path });
    return (await withRetries(github, request)).data;
  } catch (error) {
    if (isHttpError(error) && error.status === 404) return undefined;
    throw error;
  }
}
