import { limits } from '../model/limits.js';
import { withinFileLimits } from '../source/time-limit.js';

export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  /** Its own text, trimmed. */
  text: string;
  line: number;
  children: XmlElement[];
}

/** The parser's ordered form: one key for the tag or `#text`, `:@` for attributes, and a symbol for the position. */
type Parsed = Record<string | symbol, unknown>;

const options = {
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  maxNestedTags: limits.configDepth,
  processEntities: { maxExpandedLength: limits.xmlEntityCharacters },
};

/** The root element of a config. Throws if the text is not well-formed, or names an external entity. */
export async function parseXml(written: string): Promise<XmlElement> {
  const library = await import('fast-xml-parser');
  return withinFileLimits(() => rootOf(written, library));
}

function rootOf(written: string, { XMLParser, XMLValidator }: typeof import('fast-xml-parser')): XmlElement {
  // The parser's positions are those after it has done the same.
  const text = written.replace(/\r\n?/g, '\n');
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw new Error(`line ${verdict.err.line}: ${verdict.err.msg}`);
  const position = XMLParser.getMetaDataSymbol() as symbol;
  // Elements come in the order of the text, so each stretch of it is counted once.
  let last = { offset: 0, line: 1 };
  const lineOf = (offset: number) => {
    last = { offset, line: last.line + text.slice(last.offset, offset).split('\n').length - 1 };
    return last.line;
  };
  const elementsOf = (nodes: Parsed[]): XmlElement[] =>
    nodes.flatMap((node) => {
      const name = Object.keys(node).find((key) => !/^[:#?]/.test(key));
      if (name === undefined) return [];
      const content = node[name] as Parsed[];
      return {
        name,
        attributes: (node[':@'] ?? {}) as XmlElement['attributes'],
        text: content.map((child) => child['#text'] ?? '').join(''),
        line: lineOf((node[position] as { startIndex?: number } | undefined)?.startIndex ?? 0),
        children: elementsOf(content),
      };
    });
  const [root] = elementsOf(new XMLParser(options).parse(text));
  if (!root) throw new Error('it has no element');
  return root;
}

/** The elements reached from `element` by a path of names. */
export function elementsAt(element: XmlElement, ...names: string[]): XmlElement[] {
  return names.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [element],
  );
}
