import * as v from 'valibot';
import {
  ALIGNMENTS,
  CAPS,
  DASHES,
  FONT_FAMILIES,
  LABEL_SIDES,
  LIMITS,
  LOCKS,
  ROUTINGS,
  SHAPE_KINDS,
  VERTICAL_ALIGNMENTS,
} from '../model/diagram';

const range = (least: number, most: number) => v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const coordinate = range(-LIMITS.extent, LIMITS.extent);
const size = range(1, LIMITS.extent);
const id = v.pipe(v.string(), v.nonEmpty('Expected an id but received ""'));
const flag = v.optional(v.boolean());
const colour = v.pipe(
  v.string(),
  v.regex(/^(auto|#[\da-f]{6})$/i, ({ received }) => `Expected "auto" or "#rrggbb" but received ${received}`),
);
const point = v.strictObject({ x: coordinate, y: coordinate });
const font = v.strictObject({
  bold: flag,
  italic: flag,
  underline: flag,
  align: v.optional(v.picklist(ALIGNMENTS)),
  verticalAlign: v.optional(v.picklist(VERTICAL_ALIGNMENTS)),
  family: v.optional(v.picklist(FONT_FAMILIES)),
  size: v.optional(range(6, 200)),
  colour: v.optional(colour),
});
const locks = v.optional(v.array(v.picklist(LOCKS)));
const port = v.strictObject({ id, x: range(0, 1), y: range(0, 1), only: v.optional(v.picklist(['in', 'out'])) });
const attached = v.strictObject({ shapeId: id, port: v.optional(id) });
const end = v.lazy((input) => (input && typeof input === 'object' && 'x' in input ? point : attached));

const style = v.partial(
  v.strictObject({
    routing: v.picklist(ROUTINGS),
    sourceCap: v.picklist(CAPS),
    targetCap: v.picklist(CAPS),
    colour,
    width: range(0.5, 20),
    dash: v.picklist(DASHES),
    labelSide: v.picklist(LABEL_SIDES),
    capColour: colour,
    opacity: range(0, 1),
  }),
);

const shape = v.strictObject({
  id,
  kind: v.optional(v.picklist(SHAPE_KINDS), 'rounded'),
  text: v.optional(v.string(), ''),
  x: v.optional(coordinate),
  y: v.optional(coordinate),
  width: v.optional(size),
  height: v.optional(size),
  font: v.optional(font),
  colour: v.optional(colour),
  parentId: v.optional(id),
  titleSize: v.optional(v.strictObject({ width: size, height: size })),
  angle: v.optional(range(-360, 360)),
  pivot: v.optional(point),
  flipX: flag,
  flipY: flag,
  keepRatio: flag,
  pinned: flag,
  locks,
  ports: v.optional(v.array(port)),
  buttons: v.optional(v.array(id)),
});

const line = v.strictObject({
  id,
  source: end,
  target: end,
  bends: v.optional(v.array(point)),
  style: v.optional(style),
  text: v.optional(v.string()),
  font: v.optional(font),
  labelAt: v.optional(range(0, 1)),
  locked: flag,
  locks,
});

const atMost = (count: number) => (issue: { received: string }) =>
  `Expected at most ${count} but received ${issue.received}`;

export const FORMAT = 'ngx-autolayout-diagram';

export const FILE_V1 = v.strictObject({
  format: v.literal(FORMAT),
  version: v.literal(1),
  shapes: v.pipe(v.array(shape), v.maxLength(LIMITS.shapes, atMost(LIMITS.shapes))),
  lines: v.optional(v.pipe(v.array(line), v.maxLength(LIMITS.lines, atMost(LIMITS.lines))), []),
  lineDefaults: v.optional(style),
});

/** A stored diagram. A shape without a size is measured, and one without a position is laid out. */
export type DiagramFile = v.InferOutput<typeof FILE_V1>;
