import { isMap, isNode, isScalar, isSeq, LineCounter } from 'yaml';
import type { Primitive } from '../../../languages/javascript/values.js';
import { parseYaml } from '../../../syntax/yaml-document.js';
import { type Data, listAt, recordAt, textAt, unknownAt } from './data.js';

/** An alias is not expanded: it is unknown. */
export function yamlData(text: string, file: string): Data {
  const lineCounter = new LineCounter();
  const { contents, errors } = parseYaml(text, { lineCounter });
  if (errors[0]) throw errors[0];
  const convert = (node: unknown): Data => {
    const place = { file, line: lineCounter.linePos(isNode(node) ? (node.range?.[0] ?? 0) : 0).line || 1 };
    if (isScalar<Primitive>(node)) return textAt(place, node.value);
    if (isSeq(node)) return listAt(place, node.items.map(convert));
    if (isMap(node))
      return recordAt(
        place,
        node.items.map(({ key, value }) => [String(key), convert(value)]),
      );
    return node === null ? recordAt(place) : unknownAt(place);
  };
  return convert(contents);
}
