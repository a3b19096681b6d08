import { spawnSync } from 'node:child_process';

export interface Call {
  /** As the API's description spells it, such as "GET /repos/{owner}/{repo}/pulls". */
  route: string;
  params: Record<string, string>;
  query: Record<string, string>;
  body: any;
  token: string | undefined;
}

export interface Reply {
  status?: number;
  headers?: Record<string, string>;
  body?: unknown;
  /** The body as text, for numbers that JavaScript can't hold. */
  json?: string;
}

export type Routes = Record<string, (call: Call) => Reply>;

export const workflowBot = { login: 'github-actions[bot]', type: 'Bot' };

/** What the stand-in remembers. Tests read and write it freely. */
export function createState() {
  return {
    /** Git repositories by "owner/name", from which comparisons are answered. */
    gitDirs: {} as Record<string, string>,
    /** Whom the token belongs to. */
    viewer: workflowBot,
    checks: [] as any[],
    comments: [] as any[],
    pulls: [] as any[],
    /** Collaborators' permission by login. */
    permissions: {} as Record<string, string>,
    lastId: 1000,
  };
}

type State = ReturnType<typeof createState>;

const notFound = { status: 404, body: { message: 'Not Found' } };
const repo = '/repos/{owner}/{repo}';

export function paged(items: unknown[], { query }: Call): Reply {
  const size = Number(query.per_page ?? 30);
  const page = Number(query.page ?? 1);
  const link = `<?page=${page + 1}&per_page=${size}>; rel="next"`;
  return { body: items.slice((page - 1) * size, page * size), headers: page * size < items.length ? { link } : {} };
}

function withItem(item: any, answer: (item: any) => Reply = (body) => ({ body })): Reply {
  return item ? answer(item) : notFound;
}

export function repositoryRoutes(state: State): Routes {
  const pull = ({ params }: Call) => state.pulls.find(({ number }) => number === Number(params.pull_number));
  return {
    ...checkRoutes(state),
    ...commentRoutes(state),
    [`GET ${repo}/pulls/{pull_number}`]: (call) => withItem(pull(call)),
    [`GET ${repo}/pulls`]: (call) => {
      const { head, state: wanted = 'open' } = call.query;
      const matches = (each) => (wanted === 'all' || each.state === wanted) && (!head || each.head.label === head);
      return paged(state.pulls.filter(matches), call);
    },
    [`GET ${repo}/compare/{basehead}`]: ({ params }) => {
      const dir = state.gitDirs[`${params.owner}/${params.repo}`];
      if (!dir) return notFound;
      const git = spawnSync('git', ['-C', dir, 'merge-base', ...params.basehead.split('...')]);
      return git.status === 0 ? { body: { merge_base_commit: { sha: String(git.stdout).trim() } } } : notFound;
    },
    [`GET ${repo}/collaborators/{username}/permission`]: ({ params }) => {
      const role = state.permissions[params.username] ?? 'none';
      const permission = { maintain: 'write', triage: 'read' }[role] ?? role;
      return { body: { permission, role_name: role, user: { login: params.username } } };
    },
    'GET /user': () =>
      state.viewer.type === 'Bot'
        ? { status: 403, body: { message: 'Resource not accessible by integration' } }
        : { body: state.viewer },
  };
}

function checkRoutes(state: State): Routes {
  const check = ({ params }: Call) => state.checks.find(({ id }) => id === Number(params.check_run_id));
  const update = (run, { output: { annotations = [], ...output } = {}, ...fields }: any) => {
    run.annotations.push(...annotations);
    Object.assign(run, fields, fields.conclusion && { status: 'completed' });
    Object.assign(run.output, output, { annotations_count: run.annotations.length });
    return run;
  };
  return {
    [`POST ${repo}/check-runs`]: ({ body }) => {
      const run = update({ id: ++state.lastId, status: 'queued', output: {}, annotations: [] }, body);
      state.checks.push(run);
      return { status: 201, body: run };
    },
    [`PATCH ${repo}/check-runs/{check_run_id}`]: (call) =>
      withItem(check(call), (run) => ({ body: update(run, call.body) })),
    [`GET ${repo}/check-runs/{check_run_id}`]: (call) => withItem(check(call)),
    [`GET ${repo}/commits/{ref}/check-runs`]: ({ params, query }) => {
      const runs = state.checks.filter(
        (run) => run.head_sha === params.ref && run.name === (query.check_name ?? run.name),
      );
      return { body: { total_count: runs.length, check_runs: runs } };
    },
  };
}

function commentRoutes(state: State): Routes {
  const comment = ({ params }: Call) => state.comments.find(({ id }) => id === Number(params.comment_id));
  return {
    [`GET ${repo}/issues/{issue_number}/comments`]: (call) =>
      paged(
        state.comments.filter(({ issue }) => issue === Number(call.params.issue_number)),
        call,
      ),
    [`POST ${repo}/issues/{issue_number}/comments`]: ({ params, body }) => {
      const created = { id: ++state.lastId, issue: Number(params.issue_number), user: state.viewer, body: body.body };
      state.comments.push(created);
      return { status: 201, body: created };
    },
    [`PATCH ${repo}/issues/comments/{comment_id}`]: (call) =>
      withItem(comment(call), (found) => ({ body: Object.assign(found, call.body) })),
    [`DELETE ${repo}/issues/comments/{comment_id}`]: (call) =>
      withItem(comment(call), (found) => {
        state.comments.splice(state.comments.indexOf(found), 1);
        return { status: 204 };
      }),
  };
}
