import type { Size } from 'ngx-autolayout';
import { NODE_TEXT, widthOf } from '../../model/text';
import type { DotValue } from './dot-graph';
import { type Names, plainLabel } from './dot-label';

/** The fields of a record or an HTML table, set out in one row or one column. */
export interface FieldList extends Size {
  text: string;
  inRow: boolean;
  /** The middle of each field that has a port, as a share of the way along the row or the column. */
  ports: Map<string, number>;
}

interface Field {
  text: string;
  ports: string[];
}

const SEPARATOR = ' | ';

/** A record's fields lie across the flow, and each pair of braces turns them. Its outermost list decides here. */
export function recordFields(label: DotValue, names: Names, flowsDown: boolean): FieldList {
  const fields = [{ text: '', ports: [] as string[] }];
  let [depth, outermost] = [0, Infinity];
  for (const [token] of label.text.matchAll(/\\.|<[^>]*>|[{}|]|[^\\<{}|]+/gs)) {
    const field = fields[fields.length - 1];
    if (token === '{' || token === '}') depth += token === '{' ? 1 : -1;
    else if (token[0] === '<') field.ports.push(token.slice(1, -1).trim());
    else if (token !== '|') field.text += token;
    else {
      fields.push({ text: '', ports: [] });
      outermost = Math.min(outermost, depth);
    }
  }
  const plain = fields.map(({ text, ports }) => ({ text: plainLabel({ text, html: false }, names), ports }));
  return setOut(plain, fields.length > 1 && (outermost % 2 === 0) === flowsDown);
}

/** A table's rows, or the cells of its only row. */
export function tableFields(label: DotValue, names: Names): FieldList {
  const rows = label.text.split(/<tr\b/i).slice(1);
  const inRow = rows.length === 1;
  const parts = inRow ? rows[0].split(/<td\b/i).slice(1) : rows;
  const fields = parts.map((part) => ({
    text: plainLabel({ text: `<tag ${part}`, html: true }, names),
    ports: Array.from(part.matchAll(/\bport\s*=\s*(["'])(.*?)\1/gi), (match) => match[2]),
  }));
  return setOut(fields, inRow);
}

function setOut(all: readonly Field[], inRow: boolean): FieldList {
  const { padding, lineHeight, leastWidth } = NODE_TEXT;
  const texts = all.map(({ text }) => (inRow ? text.replaceAll('\n', ' ') || '\u00a0\u00a0' : text));
  const text = texts.join(inRow ? SEPARATOR : '\n');
  const lines = text.split('\n');
  const widest = lines.reduce((most, line) => Math.max(most, widthOf(line, NODE_TEXT)), 0);
  const size = {
    width: Math.max(Math.ceil(widest) + 2 * padding.x, leastWidth),
    height: lines.length * lineHeight + 2 * padding.y,
  };

  const ports = new Map<string, number>();
  let start = inRow ? (size.width - widest) / 2 : padding.y;
  texts.forEach((each, index) => {
    const length = inRow ? widthOf(each, NODE_TEXT) : each.split('\n').length * lineHeight;
    for (const port of all[index].ports) ports.set(port, (start + length / 2) / (inRow ? size.width : size.height));
    start += length + (inRow ? widthOf(SEPARATOR, NODE_TEXT) : 0);
  });
  return { ...size, text, inRow, ports };
}
