import type { getOctokit } from '@actions/github';
import type { IssueComment } from '../github/comment.js';
import { classifyFault } from '../github/faults.js';

type Client = ReturnType<typeof getOctokit>;

const workflowBot = 'github-actions[bot]';

/** Whether a comment is ours. The token's owner is looked up only when another author has written our marker. */
export function ownCommentTest(client: Client): (comment: IssueComment) => Promise<boolean> {
  const logins = new Map<string, string | undefined>();
  return async ({ user }) => {
    if (!user) return false;
    if (user.login === workflowBot) return true;
    if (!logins.has(user.type)) logins.set(user.type, await tokenOwner(client, user.type));
    return logins.get(user.type) === user.login;
  };
}

/** REST names only a person's token; an App's has to ask GraphQL. */
async function tokenOwner(client: Client, type: string): Promise<string | undefined> {
  try {
    if (type !== 'Bot') return (await client.request('GET /user')).data.login;
    const { viewer } = await client.graphql<{ viewer: { login: string } }>('{ viewer { login } }');
    return viewer.login.endsWith('[bot]') ? viewer.login : `${viewer.login}[bot]`;
  } catch (error) {
    const { kind } = classifyFault(error);
    if (kind === 'passing' || kind === 'rate-limit') throw error;
    return undefined;
  }
}
