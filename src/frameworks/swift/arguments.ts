import type { Expression } from '../../languages/swift/outline.js';
import { partsOf, pathOfType, resolveType, type Workspace } from '../../languages/swift/types.js';
import type { Excerpt } from '../definition.js';
import { branchesOf } from './skips.js';

export interface Cases {
  count: number | null;
  rows: Excerpt[];
}

/** Where an expression is written: in which file, inside which types. */
export interface Site {
  path: string;
  around: string[];
}

const unknown: Cases = { count: null, rows: [] };
/** How many constants are followed. It ends a cycle. */
const deepest = 8;

/** How many elements a collection has. */
export async function casesOf(value: Expression, site: Site, workspace: Workspace, depth = 0): Promise<Cases> {
  if (depth > deepest) return unknown;
  switch (value.kind) {
    case 'list':
      return { count: value.rows.length, rows: value.rows.map((span) => ({ file: site.path, span })) };
    case 'range':
      return { count: value.count, rows: [] };
    case 'name':
      return casesOfName(value.name, site, workspace, depth);
    case 'call': {
      if (value.arguments.length === 0) return casesOfName(value.name, site, workspace, depth);
      if (value.name !== 'zip' && (value.name !== 'Array' || value.arguments[0]?.label)) return unknown;
      const sides = await Promise.all(value.arguments.map((side) => casesOf(side.value, site, workspace, depth)));
      const counts = sides.map(({ count }) => count);
      const count = counts.includes(null) ? null : Math.min(...counts.map(Number));
      return { count, rows: sides.flatMap(({ rows }) => rows) };
    }
    default:
      return unknown;
  }
}

async function casesOfName(written: string, site: Site, workspace: Workspace, depth: number): Promise<Cases> {
  const segments = written.replace(/^Self\./, '').split('.');
  const name = segments.pop();
  const holder = (segments.length > 0 ? segments : site.around).join('.');
  const type = holder ? await resolveType(holder, site.path, site.around, workspace) : undefined;
  // A change to another file is traced only to the tests that name its type in their arguments.
  if (depth > 0 && type && type.path !== site.path) return unknown;
  for (const { path, declaration } of type ? await partsOf(type, workspace) : []) {
    const constant = declaration.constants.find((candidate) => candidate.name === name);
    if (constant) return casesOf(constant.value, { path, around: pathOfType(declaration) }, workspace, depth + 1);
  }
  if (type && name === 'allCases') {
    const [start, end] = type.declaration.span;
    const branches = await branchesOf(type.path, workspace);
    const varies = branches.some(({ span }) => start < span[0] && span[0] < end);
    return { count: varies ? null : (type.declaration.cases ?? null), rows: [] };
  }
  const constants = (await workspace.project.outline(workspace.language, site.path))?.constants ?? [];
  const global = segments.length === 0 && constants.find((candidate) => candidate.name === name);
  return global ? casesOf(global.value, { path: site.path, around: [] }, workspace, depth + 1) : unknown;
}
