import type { Point } from 'ngx-autolayout';
import { outlineOf, portsOf, toUnit } from '../geometry/outline';
import { nearestOn } from '../geometry/path';
import { clamp } from '../geometry/plane';
import {
  defaultStyleOf,
  type Diagram,
  type End,
  isAttached,
  type LineStyle,
  type Port,
  styleOf,
} from '../model/diagram';
import { groupsAround, idMaker, lineById, shapeAtEnd } from '../model/lookup';
import { addItems, patchLines, patchShapes } from './basic';

/** Returns the reason why a line may not run between two ends. */
export type ConnectionRule = (diagram: Diagram, source: End, target: End) => string | undefined;

/** What holds in every diagram, whatever the app's own rule. */
export const builtInRule: ConnectionRule = (diagram, source, target) => {
  const portAt = (end: End): Port | undefined =>
    isAttached(end) ? shapeAtEnd(diagram, end)?.ports?.find(({ id }) => id === end.port) : undefined;
  if (portAt(source)?.only === 'in') return 'Lines can only end at that port.';
  if (portAt(target)?.only === 'out') return 'Lines can only start at that port.';
  if (!isAttached(source) || !isAttached(target)) return undefined;
  const [from, to] = [source.shapeId, target.shapeId];
  if (from === to && source.port !== undefined && source.port === target.port)
    return 'A loop needs two different ports.';
  const nested = groupsAround(diagram, from).includes(to) || groupsAround(diagram, to).includes(from);
  return nested ? 'A group cannot be connected to its own member.' : undefined;
};

export const connect = (diagram: Diagram, source: End, target: End): Diagram =>
  addItems(diagram, [], [{ id: idMaker(diagram)(), source, target }]);

/** Makes two lines of one, with a shape between them. The first keeps the label. */
export function splitLine(diagram: Diagram, lineId: string, shapeId: string): Diagram {
  const line = lineById(diagram, lineId);
  if (!line || line.locked) return diagram;
  const second = { id: idMaker(diagram)(), source: { shapeId }, target: line.target, style: line.style };
  return addItems(patchLines(diagram, [lineId], { target: { shapeId }, bends: undefined }), [], [second]);
}

/** Bends mean something else under another routing, so lines whose routing changed lose them. */
function dropStaleBends(before: Diagram, after: Diagram): Diagram {
  const lines = after.lines.map((line, index) =>
    styleOf(after, line).routing === styleOf(before, before.lines[index]).routing
      ? line
      : { ...line, bends: undefined },
  );
  return { ...after, lines };
}

/** Overrides the defaults on some lines. Without a `style`, they follow the defaults again. */
export const styleLines = (diagram: Diagram, ids: readonly string[], style?: Partial<LineStyle>): Diagram =>
  dropStaleBends(
    diagram,
    patchLines(diagram, ids, (line) => ({ style: style && { ...line.style, ...style } })),
  );

/** Changes the defaults. Locked lines keep their look. */
export function styleAllLines(diagram: Diagram, style: Partial<LineStyle>): Diagram {
  const old = Object.fromEntries(Object.entries(defaultStyleOf(diagram)).filter(([key]) => key in style));
  const lines = diagram.lines.map((line) => (line.locked ? { ...line, style: { ...old, ...line.style } } : line));
  return dropStaleBends(diagram, { ...diagram, lines, lineDefaults: { ...diagram.lineDefaults, ...style } });
}

/** Adds a port on the outline, as near as can be to a point. */
export const addPort = (diagram: Diagram, shapeId: string, near: Point): Diagram =>
  patchShapes(diagram, [shapeId], (shape) => {
    const ports = portsOf(shape);
    const { x, y } = toUnit(shape, nearestOn(outlineOf(shape), near).point);
    let number = ports.length + 1;
    while (ports.some(({ id }) => id === `port${number}`)) number++;
    return { ports: [...ports, { id: `port${number}`, x: clamp(x, 0, 1), y: clamp(y, 0, 1) }] };
  });
