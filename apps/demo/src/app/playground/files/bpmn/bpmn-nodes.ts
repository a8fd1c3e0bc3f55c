import type { LayoutPort, NodeShape, PortSide, Size } from 'ngx-autolayout';
import { makeGroup, withCaption, withWishes } from '../../model/items';
import { EDGE_TEXT, NODE_TEXT, sizeOfText, wrapped } from '../../model/text';
import type { GraphNode, NodeData } from '../../model/work';
import { type BpmnElement, type Drawn, is, wordsOf } from './elements';
import type { Part } from './parts';

/** The widths at which BPMN tools break captions and annotations. */
const CAPTION_WIDTH = 96;
const ANNOTATION_WIDTH = 150;
export const EVENT_SIZE = 36;
const EMPTY_LANE = { width: 120, height: 60 };

interface Look extends Size, Omit<NodeData, 'label'> {
  shape?: NodeShape;
}

const EVENT = { shape: 'ellipse', width: EVENT_SIZE, height: EVENT_SIZE } as const;
const GATEWAY = { shape: 'diamond', width: 50, height: 50, hue: 3 } as const;
const TASK = { width: 100, height: 80 };

/** The first type that an element has decides. Its size is the usual one, for a file without a drawing. */
const LOOKS: readonly (readonly [type: string, look: Look])[] = [
  ['StartEvent', { ...EVENT, hue: 6 }],
  ['EndEvent', { ...EVENT, hue: 4, outline: 'thick' }],
  ['Event', { ...EVENT, hue: 5, outline: 'double' }],
  ['ExclusiveGateway', { ...GATEWAY, mark: '×' }],
  ['ParallelGateway', { ...GATEWAY, mark: '+' }],
  ['InclusiveGateway', { ...GATEWAY, mark: '○' }],
  ['ComplexGateway', { ...GATEWAY, mark: '∗' }],
  ['Gateway', { ...GATEWAY, mark: '◎' }],
  ['CallActivity', { ...TASK, outline: 'thick' }],
  ['SubProcess', { ...TASK, outline: 'double' }],
  ['Activity', TASK],
  ['DataStoreReference', { width: 50, height: 50, hue: 2, mark: '≡' }],
  ['ItemAwareElement', { width: 36, height: 50, hue: 2 }],
];

export function captionOf(element: BpmnElement): string {
  return wrapped(wordsOf(element), CAPTION_WIDTH, EDGE_TEXT);
}

export function nodeOf({ element, kind, parentId }: Part, drawn: Drawn | undefined): GraphNode {
  const node = kind === 'lane' || kind === 'subprocess' ? groupOf(element, kind) : leafOf(element, drawn);
  return parentId === undefined ? node : { ...node, parentId };
}

/** A boundary event is a port of its activity, so that its flows leave from there. */
export function withBoundaryEvents(host: GraphNode, events: readonly Part[], side: PortSide): GraphNode {
  if (!events.length) return host;
  const ports = events.map(({ element }, index): LayoutPort => ({
    id: element.id,
    side,
    position: (index + 0.5) / events.length,
  }));
  // One alone sits towards the corner, and leaves the middle of the side to other edges.
  if (ports.length === 1) ports[0].position = 0.75;
  const extent = side === 'bottom' ? 'width' : 'height';
  const length = Math.max(host[extent], events.length * (EVENT_SIZE + 4));
  return { ...host, [extent]: length, ports, data: { ...host.data!, portRadius: EVENT_SIZE / 2 } };
}

function groupOf(element: BpmnElement, kind: 'lane' | 'subprocess'): GraphNode {
  if (kind === 'subprocess') return makeGroup(element.id, wordsOf(element), 5);
  const lane = makeGroup(element.id, wordsOf(element), is(element, 'Participant') ? 1 : undefined);
  return withWishes({ ...lane, ...EMPTY_LANE }, { lane: true });
}

function leafOf(element: BpmnElement, drawn: Drawn | undefined): GraphNode {
  const { id } = element;
  const look = LOOKS.find(([type]) => is(element, type))?.[1];
  if (!look) {
    const label = wrapped(wordsOf(element), ANNOTATION_WIDTH, NODE_TEXT);
    return { id, ...sizeOfText(label, NODE_TEXT), data: { label, hue: 3 } };
  }
  const { shape, width, height, ...data } = look;
  const size = { width: drawn?.bounds?.width || width, height: drawn?.bounds?.height || height };
  if (!is(element, 'Activity')) {
    return withCaption(withWishes({ id, ...size, data: { ...data, label: '' } }, { shape }), captionOf(element));
  }
  const label = wrapped(wordsOf(element), size.width - NODE_TEXT.padding.x / 2, NODE_TEXT);
  return { id, ...size, data: { ...data, label } };
}
