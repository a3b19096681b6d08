import type { Project } from '../../languages/language.js';
import { isTestCode, leavesOut, testRootOf } from '../../languages/ruby/layout.js';
import { inclusionsIn, offersSharedGroup } from '../../languages/ruby/sharing.js';
import { addCases, combineStatuses, multiplyCases, type Status } from '../../model/test.js';
import type { Excerpt } from '../definition.js';
import type { GroupFrame, SpecFile, Template, Use } from './rspec-groups.js';
import type { Metadata } from './rspec-metadata.js';

/** One way in which an example comes to run. */
export interface Run {
  cases: number | null;
  status: Status;
  metadata: Metadata;
}

export interface Usage {
  runs: Run[];
  /** The calls that include the example and the loops around them. Losing one loses cases, as with a table's row. */
  rows: Excerpt[];
}

const unused: Usage = { runs: [], rows: [] };

/** Works out how often, and under what metadata, the code of a frame runs. Ask it one frame at a time. */
export function usageFinder(project: Project, specOf: (path: string) => Promise<SpecFile>) {
  const known = new Map<Template, Usage>();

  async function ofFrame({ template, cases, status, metadata, rows }: GroupFrame): Promise<Usage> {
    if (!template) return { runs: [{ cases, status, metadata }], rows };
    const outer = await ofTemplate(template);
    const runs = outer.runs.map((run) => ({
      cases: multiplyCases(run.cases, cases),
      status: combineStatuses(run.status, status),
      metadata: { ...run.metadata, ...metadata },
    }));
    return { runs, rows: [...outer.rows, ...rows] };
  }

  async function ofTemplate(template: Template): Promise<Usage> {
    const earlier = known.get(template);
    if (earlier) return earlier;
    known.set(template, unused);
    const runs: Run[] = template.implicit ? [{ cases: null, status: 'active', metadata: {} }] : [];
    const rows = new Set<Excerpt>();
    for (const use of await usesOf(template)) {
      const usage = await ofFrame(isComputed(use) ? { ...use.frame, cases: null } : use.frame);
      runs.push(...usage.runs.map((run) => (isCertain(run) ? run : { ...run, cases: null })));
      if (usage.runs.length > 0) rows.add({ file: use.file, span: use.call.head });
      for (const row of usage.rows) rows.add(row);
    }
    const usage = { runs: merged(runs), rows: [...rows] };
    known.set(template, usage);
    return usage;
  }

  async function usesOf(template: Template): Promise<Use[]> {
    const isGlobal = template.kind === 'shared' && !template.scope;
    const paths = new Set([template.file, ...(isGlobal ? await includersOf(template, project) : [])]);
    const uses: Use[] = [];
    for (const path of paths) {
      const spec = await specOf(path);
      const candidates = spec.uses.filter(({ kind }) => kind === template.kind);
      const text = candidates.some(isComputed) ? ((await project.peek(path)) ?? '') : '';
      uses.push(...candidates.filter((use) => mayName(use, template.name, text) && means(use, template, spec)));
    }
    return uses;
  }

  return ofFrame;
}

/** A use under a condition may or may not add to the count. */
function isCertain({ status, metadata }: Run): boolean {
  return status !== 'conditional' && !metadata.if && !metadata.unless;
}

function isComputed({ name }: Use): boolean {
  return name.kind === 'template' || name.kind === 'code';
}

/** A variable is taken to hold one of the names that its file spells out. */
function mayName({ name: { kind, text: written } }: Use, name: string, fileText: string): boolean {
  if (kind === 'code') return fileText.includes(name);
  if (kind !== 'template') return written === name;
  return (
    name.startsWith(written.slice(0, written.indexOf('#'))) &&
    name.endsWith(written.slice(written.lastIndexOf('}') + 1))
  );
}

/** The nearest definition of a name wins. Inside a template, what is near depends on where that is used. */
function means({ frame }: Use, template: Template, spec: SpecFile): boolean {
  const depth = ({ scope }: Template) => (scope ? frame.groups.indexOf(scope) : -1);
  const namesakes = spec.templates.filter(({ kind, name }) => kind === template.kind && name === template.name);
  const visible = namesakes.filter((other) => !other.scope || depth(other) >= 0);
  const nearest = visible.sort((a, b) => depth(a) - depth(b)).at(-1);
  return nearest ? nearest === template : !template.scope || frame.template !== undefined;
}

/** Runs that differ only in number become one, which keeps deep nesting from multiplying the work. */
function merged(runs: Run[]): Run[] {
  const alike = new Map<string, Run>();
  for (const run of runs) {
    const key = JSON.stringify([run.status, run.metadata]);
    const other = alike.get(key);
    alike.set(key, other ? { ...run, cases: addCases(other.cases, run.cases) } : run);
  }
  return [...alike.values()];
}

/** The files of the same suite that may include a shared group, by their text alone. */
async function includersOf({ file, name }: Template, project: Project): Promise<string[]> {
  if (!offersSharedGroup(name).test((await project.peek(file)) ?? '')) return [];
  const root = testRootOf(file);
  const index = await project.memo(`rspec inclusions ${root}`, async () => {
    const paths = (await project.paths(root)).filter(
      (path) => path.endsWith('.rb') && isTestCode(path) && testRootOf(path) === root && !leavesOut(path),
    );
    return Promise.all(paths.map(async (path) => ({ path, names: inclusionsIn((await project.peek(path)) ?? '') })));
  });
  return index.filter(({ names }) => names.includes(name) || names.includes(undefined)).map(({ path }) => path);
}
