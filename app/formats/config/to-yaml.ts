import { Document, Pair, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import { type ConfigNode, shortestFloat } from './node.ts';

/** Writes YAML that the game reads back as the same tree. */
export function configToYaml(root: ConfigNode): string {
  const document = new Document(undefined, { schema: 'failsafe' });
  document.contents = toNode(root);
  return document.toString({ lineWidth: 0, blockQuote: false, doubleQuotedAsJSON: true, singleQuote: false });
}

function toNode(node: ConfigNode): Scalar | YAMLSeq | YAMLMap {
  switch (node.type) {
    case 'null':
      return new Scalar('null');
    case 'string':
      return textScalar(node.value);
    case 'float':
      return new Scalar(floatText(node.value));
    case 'int':
    case 'int64':
    case 'bool':
      return new Scalar(String(node.value));
    case 'bytes':
      return Object.assign(new Scalar(Buffer.from(node.value).toString('base64')), { tag: 'tag:yaml.org,2002:binary' });
    case 'int2':
    case 'float2':
      return toNode({
        type: 'list',
        value: node.value.map((value) => ({ type: node.type === 'int2' ? 'int' : 'float', value })),
      });
    case 'list':
      return Object.assign(new YAMLSeq(), { items: node.value.map(toNode) });
    case 'map':
      return Object.assign(new YAMLMap(), {
        items: Array.from(node.value, ([key, value]) => new Pair(textScalar(key), toNode(value))),
      });
  }
}

function textScalar(text: string): Scalar {
  const scalar = new Scalar(text);
  if (/^(~|null|Null|NULL|)$|[\n\r\t]/.test(text)) scalar.type = 'QUOTE_DOUBLE';
  return scalar;
}

/** Always with a point and never with an exponent, or the game would take it for an int or a string. */
function floatText(value: number): string {
  const digits = { useGrouping: false, maximumSignificantDigits: 9 };
  const text = shortestFloat(value).toLocaleString('en-US', digits);
  return text.includes('.') ? text : `${text}.0`;
}
