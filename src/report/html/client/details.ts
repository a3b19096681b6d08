import { count } from '../../plain.js';
import { element } from './dom.js';
import { lineage, type TreeNode } from './nodes.js';
import { badge } from './row.js';

/** All that is known of a node. Nothing is cut here, as it may be in a row. */
export function detailsOf(node: TreeNode): HTMLElement[] {
  const { kind, label, marks, line, facts = [] } = node.entry;
  const labels = (...kinds: string[]) =>
    lineage(node).flatMap(({ entry }) => (kinds.includes(entry.kind) ? [entry.label] : []));
  const path = labels('folder', 'file').join('/');
  const terms = [
    ['Path', line === undefined ? path : `${path}:${line}`],
    ['Suite', labels('suite').join(' › ')],
    ...facts,
    marks ? ['Framework', marks.framework] : ['Holds', count(node.matches, 'test')],
  ].filter(([, description]) => description);
  return [
    element('p', { class: 'kind' }, kind),
    element('h2', {}, label),
    element('p', { class: 'badges' }, ...[...(marks?.levels ?? []), ...(marks?.tags ?? [])].map(badge)),
    element('dl', {}, ...terms.flatMap(([term, text]) => [element('dt', {}, term), element('dd', {}, text)])),
  ];
}
