import { childrenOf, fieldOf, type Node } from '../../syntax/nodes.js';

/** A namespace and its `use` declarations. */
export interface NameScope {
  namespace: string;
  /** By lower-case alias, since PHP ignores the case of class names. */
  aliases: Map<string, string>;
}

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

export function qualify(written: string, { namespace, aliases }: NameScope): string {
  if (/^(self|static|parent)$/i.test(written)) return written.toLowerCase();
  if (written.startsWith('\\')) return written.slice(1);
  const [first = '', ...rest] = written.split('\\');
  const start = first === 'namespace' ? [namespace] : [aliases.get(first.toLowerCase()) ?? [namespace, first]].flat();
  return [...start, ...rest].filter(Boolean).join('\\');
}

/** The classes that a `use` declaration imports. */
export function importsOf(declaration: Node): { alias: string; name: string }[] {
  if (/^use\s+(function|const)\s/i.test(declaration.text)) return [];
  const group = fieldOf(declaration, 'body');
  const prefix = group ? `${childrenOf(declaration)[0]?.text}\\` : '';
  return childrenOf(group ?? declaration)
    .filter((clause) => !/^(function|const)\s/i.test(clause.text))
    .map((clause) => {
      const name = `${prefix}${childrenOf(clause)[0]?.text}`.replace(/^\\/, '');
      return { alias: (fieldOf(clause, 'alias')?.text ?? shortName(name)).toLowerCase(), name };
    });
}

/** The value of a plain string or of `Name::class`; any other code as written. */
export function readValue(node: Node, scope: NameScope): string {
  const { type, text } = node;
  if (type === 'string' || type === 'encapsed_string') return text.slice(1, -1).replace(/\\([\\'"])/g, '$1');
  if (text === '__CLASS__') return 'self';
  const className = type === 'class_constant_access_expression' && /^([\w\\]+)::class$/.exec(text)?.[1];
  return className ? qualify(className, scope) : text;
}
