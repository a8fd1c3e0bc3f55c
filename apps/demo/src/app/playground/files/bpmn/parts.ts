import { type BpmnElement, is } from './elements';
import type { BpmnDiagram } from './parse-bpmn';

/** An element that has a shape. */
export interface Part {
  readonly element: BpmnElement;
  /** A `lane` is a pool too. A `note` is data or an annotation, which stands beside the flow. */
  readonly kind: 'lane' | 'subprocess' | 'step' | 'note' | 'boundary';
  /** The lane or the open subprocess around it; for a boundary event, the activity that it sits on. */
  parentId: string | undefined;
}

export interface Connection {
  readonly element: BpmnElement;
  readonly source: BpmnElement;
  readonly target: BpmnElement;
}

export interface Parts {
  /** By id, and each before its members. */
  readonly parts: ReadonlyMap<string, Part>;
  readonly connections: readonly Connection[];
}

/** Collects what a diagram shows: all of its process, but for what the author has folded into a subprocess. */
export function partsOf({ root, processes, drawn }: BpmnDiagram): Parts {
  const parts = new Map<string, Part>();
  const links: BpmnElement[] = [];
  const visited = new Set<BpmnElement>();
  const add = (element: BpmnElement, kind: Part['kind'], parentId: string | undefined): void => {
    if (element.id) parts.set(element.id, { element, kind, parentId });
  };
  const isDrawn = ({ id }: BpmnElement): boolean => drawn.has(id);
  /** Tools leave out the shape of a pool or a lane that is only implied. */
  const isImplied = (holder: BpmnElement, members: readonly BpmnElement[] = []): boolean =>
    !isDrawn(holder) && members.some(isDrawn);

  const addLanes = (
    set: BpmnElement | undefined,
    parentId: string | undefined,
    laneOf: Map<BpmnElement, string>,
  ): void => {
    for (const lane of inDrawnOrder(set?.lanes ?? [], drawn)) {
      const shown = !isImplied(lane, lane.flowNodeRef);
      if (shown) add(lane, 'lane', parentId);
      if (shown) for (const member of lane.flowNodeRef ?? []) laneOf.set(member, lane.id);
      addLanes(lane.childLaneSet, shown ? lane.id : parentId, laneOf);
    }
  };

  const addContent = (container: BpmnElement, parentId: string | undefined): void => {
    if (visited.has(container)) return;
    visited.add(container);
    const laneOf = new Map<BpmnElement, string>();
    addLanes(container.laneSets?.[0], parentId, laneOf);
    const { dataInputs = [], dataOutputs = [] } = container.ioSpecification ?? {};
    for (const element of [
      ...(container.flowElements ?? []),
      ...(container.artifacts ?? []),
      ...(container.messageFlows ?? []),
      ...[...dataInputs, ...dataOutputs].filter(isDrawn),
    ]) {
      const holder = laneOf.get(element) ?? parentId;
      links.push(...(element.dataInputAssociations ?? []), ...(element.dataOutputAssociations ?? []));
      if (is(element, 'SequenceFlow', 'MessageFlow', 'Association')) links.push(element);
      else if (element.attachedToRef) add(element, 'boundary', element.attachedToRef.id);
      else if (element.flowElements?.length && isOpen(element, drawn)) {
        add(element, 'subprocess', holder);
        addContent(element, element.id);
      } else if (is(element, 'FlowNode')) add(element, 'step', holder);
      else if (!is(element, 'Group') && (isDrawn(element) || (!drawn.size && !is(element, 'DataObject'))))
        add(element, 'note', holder);
    }
  };

  for (const pool of inDrawnOrder(root.participants ?? [], drawn)) {
    const shown = !isImplied(pool, pool.processRef?.flowElements);
    if (shown) add(pool, 'lane', undefined);
    if (pool.processRef) addContent(pool.processRef, shown ? pool.id : undefined);
  }
  addContent(root, undefined);
  for (const process of processes) if (process.flowElements?.some(isDrawn)) addContent(process, undefined);
  return { parts, connections: links.flatMap(connectionOf) };
}

function isOpen({ id, flowElements = [] }: BpmnElement, drawn: BpmnDiagram['drawn']): boolean {
  const shape = drawn.get(id);
  return shape ? (shape.isExpanded ?? flowElements.some((member) => drawn.has(member.id))) : !drawn.size;
}

/** A file lists lanes in the order in which they were made, which need not be the one that the author left them in. */
function inDrawnOrder(lanes: readonly BpmnElement[], drawn: BpmnDiagram['drawn']): BpmnElement[] {
  const startOf = ({ id }: BpmnElement): number => {
    const shape = drawn.get(id);
    return shape?.bounds?.[shape.isHorizontal === false ? 'x' : 'y'] ?? Number.MAX_SAFE_INTEGER;
  };
  return lanes.toSorted((a, b) => startOf(a) - startOf(b));
}

/** A data association names only its far end: the near one is the activity that holds it. */
function connectionOf(element: BpmnElement): Connection | [] {
  const source = is(element, 'DataOutputAssociation') ? element.$parent : [element.sourceRef].flat()[0];
  const target = is(element, 'DataInputAssociation') ? element.$parent : element.targetRef;
  return element.id && source && target ? { element, source, target } : [];
}
