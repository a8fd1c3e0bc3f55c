import type { LayoutDirection, LayoutPort, NodeShape, PortSide } from 'ngx-autolayout';
import { makeNode, withCaption, withShape } from '../../model/items';
import type { GraphNode } from '../../model/work';
import type { LeftOut } from '../left-out';
import { type DotNode, numberOf, stylesOf } from './dot-graph';
import { plainLabel } from './dot-label';
import { type FieldList, recordFields, tableFields } from './fields';

export const POINTS_PER_INCH = 72;

export interface Context {
  graphName: string;
  direction: LayoutDirection;
  leftOut: LeftOut;
}

/** A node, and the fields that its edges may name as ports. */
export interface ReadNode {
  node: GraphNode;
  fields?: FieldList;
}

const SHAPES: readonly (readonly [NodeShape, RegExp])[] = [
  ['ellipse', /^(|ellipse|oval|(double|m)?circle|point|egg)$/],
  ['diamond', /^m?diamond$/],
  ['rectangle', /^(box|rect(angle)?|m?square|m?record|plain(text)?|none)$/],
];
const POINT_SIZE = 12;

/** The library has no ports on corners, so those lie near one. */
const COMPASS = new Map<string, Omit<LayoutPort, 'id'>>([
  ['n', { side: 'top' }],
  ['e', { side: 'right' }],
  ['s', { side: 'bottom' }],
  ['w', { side: 'left' }],
  ['nw', { side: 'top', position: 0.15 }],
  ['ne', { side: 'top', position: 0.85 }],
  ['sw', { side: 'bottom', position: 0.15 }],
  ['se', { side: 'bottom', position: 0.85 }],
]);
/** The centre, and "any side". */
const NO_SIDE = ['', 'c', '_'];

export function readNode({ name, attributes }: DotNode, { graphName, direction, leftOut }: Context): ReadNode {
  const names = { N: name, G: graphName };
  const { label = { text: '\\N', html: false } } = attributes;
  const shapeName = attributes.shape?.text.toLowerCase() ?? '';
  const shape = SHAPES.find(([, pattern]) => pattern.test(shapeName))?.[0];
  if (!shape) leftOut.add('Drawn as rectangles', shapeName);

  let fields: FieldList | undefined;
  if (label.html && /<tr\b/i.test(label.text)) fields = tableFields(label, names);
  else if (!label.html && shapeName.endsWith('record'))
    fields = recordFields(label, names, direction === 'DOWN' || direction === 'UP');

  let node = makeNode(name, shapeName === 'point' ? '' : (fields?.text ?? plainLabel(label, names)));
  if (fields) node = { ...node, width: fields.width, height: fields.height };
  else if (shape && shape !== 'rectangle') node = withShape(node, shape);
  if (shapeName === 'point') node = { ...node, width: POINT_SIZE, height: POINT_SIZE };

  const least = (side: 'width' | 'height'): number =>
    Math.max(node[side], (numberOf(attributes[side]) ?? 0) * POINTS_PER_INCH);
  const [width, height] = [least('width'), least('height')];
  const side = /circle|square|point/.test(shapeName) && (node.data?.label ? Math.max(width, height) : height);
  const data = {
    ...node.data!,
    ...((shapeName === 'doublecircle' || (numberOf(attributes.peripheries) ?? 1) > 1) && {
      outline: 'double' as const,
    }),
    ...(stylesOf(attributes).some((style) => style.startsWith('invis')) && { invisible: true }),
  };
  node = { ...node, width: side || width, height: side || height, data };
  return { node: withCaption(node, plainLabel(attributes.xlabel, names)), fields };
}

/** Gives the node the port that an edge names, as `field`, `compass` or `field:compass`, and returns its id. */
export function addPort(
  { node, fields }: ReadNode,
  named: string,
  leaving: boolean,
  context: Context,
): string | undefined {
  const [first, second] = named.split(':');
  const position = fields?.ports.get(first);
  const point = second ?? (position === undefined ? first : '');
  const compass = COMPASS.get(point);
  if (position === undefined && (second !== undefined || !(compass || NO_SIDE.includes(first)))) {
    context.leftOut.add('Ports that no field has', `${node.id}:${first}`);
  }

  let port: LayoutPort | undefined = compass && { id: point, ...compass };
  if (fields && position !== undefined) {
    const side = compass?.side ?? sideOfField(fields, leaving, context.direction);
    if (fields.inRow === (side === 'top' || side === 'bottom')) port = { id: `${first}:${side}`, side, position };
  }
  if (port && !node.ports?.some(({ id }) => id === port.id)) node.ports = [...(node.ports ?? []), port];
  return port?.id;
}

/** A field in a row is reached from above or below, and one in a column from the left or the right. */
function sideOfField({ inRow }: FieldList, leaving: boolean, direction: LayoutDirection): PortSide {
  if (inRow) return leaving === (direction === 'UP') ? 'top' : 'bottom';
  return leaving === (direction === 'LEFT') ? 'left' : 'right';
}
