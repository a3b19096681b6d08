import { childrenOf, fieldOf, type Node, type Span, spanOf } from '../../syntax/nodes.js';
import { type NameScope, qualify, readValue } from './names.js';
import type { Mark } from './outline.js';

/** A declaration's doc comment: the last one before it, or one that follows its attributes. */
export function docCommentOf(declaration: Node): Node | undefined {
  const isDoc = (node: Node) => node.type === 'comment' && /^\/\*\*\s/.test(node.text);
  const nameStart = fieldOf(declaration, 'name')?.startIndex ?? 0;
  const inner =
    fieldOf(declaration, 'attributes') &&
    declaration.namedChildren.findLast((node) => node.endIndex <= nameStart && isDoc(node));
  if (inner) return inner;
  for (let node = declaration.previousSibling; node?.type === 'comment'; node = node.previousSibling) {
    if (isDoc(node)) return node;
  }
  return undefined;
}

export function marksOf(declaration: Node, doc: Node | undefined, scope: NameScope): Mark[] {
  const attributes = fieldOf(declaration, 'attributes')?.descendantsOfType('attribute') ?? [];
  return [...(doc ? annotationsIn(doc) : []), ...attributes.map((node) => readAttribute(node, scope))];
}

function readAttribute(attribute: Node, scope: NameScope): Mark {
  const values = childrenOf(fieldOf(attribute, 'parameters')).map(
    (argument) => childrenOf(argument).at(-1) ?? argument,
  );
  return {
    name: qualify(childrenOf(attribute)[0]?.text ?? '', scope),
    values: values.map((value) => readValue(value, scope)),
    span: spanOf(attribute),
    parts: values.map(spanOf),
  };
}

const typeAnnotations = /^@(param|return|var|throws|see|link|psalm|phpstan)/;

function annotationsIn({ text, startIndex }: Node): Mark[] {
  const content = text.slice(0, -2);
  // As in PHPUnit, the first `@` of a line counts wherever it stands.
  return [...content.matchAll(/(@[A-Za-z_-]+)(?:[ \t]+([^\r\n]*))?(?=\r?$)/gm)].flatMap((match) => {
    const { 0: whole, 1: name = '', 2: value = '', index } = match;
    if (typeAnnotations.test(name)) return [];
    const [first = ''] = value.trim().split(/\s/);
    const [, owner, member] = /^([\w\\]+)::(\w+)/.exec(first) ?? [];
    // A class in an annotation is always spelt in full, whatever the file imports.
    const values = owner && member ? [owner.replace(/^\\/, ''), member] : [first.replace(/\(\)$/, '')];
    const end = index + name.length;
    const span: Span = [startIndex + index, startIndex + index + whole.trimEnd().length];
    return { name, values, span, parts: bracketedLines(content.slice(end), startIndex + end) };
  });
}

function bracketedLines(text: string, offset: number): Span[] {
  const spans: Span[] = [];
  for (const match of text.matchAll(/([\s*]*)(\[[^\r\n]*)/gy)) {
    const start = offset + match.index + (match[1]?.length ?? 0);
    spans.push([start, start + (match[2]?.trimEnd().length ?? 0)]);
  }
  return spans;
}
