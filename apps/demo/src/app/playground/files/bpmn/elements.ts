import type { Point, Rect } from 'ngx-autolayout';

/** What is used of bpmn-moddle's elements, whatever their type. */
export interface BpmnElement {
  readonly id: string;
  readonly $parent?: BpmnElement;
  $instanceOf(type: string): boolean;
  readonly name?: string;
  readonly text?: string;

  readonly rootElements?: BpmnElement[];
  readonly diagrams?: { plane?: Plane }[];
  readonly participants?: BpmnElement[];
  readonly processRef?: BpmnElement;
  readonly laneSets?: BpmnElement[];
  readonly childLaneSet?: BpmnElement;
  readonly lanes?: BpmnElement[];
  readonly flowNodeRef?: BpmnElement[];
  readonly flowElements?: BpmnElement[];
  readonly artifacts?: BpmnElement[];
  readonly messageFlows?: BpmnElement[];
  readonly ioSpecification?: BpmnElement;
  readonly dataInputs?: BpmnElement[];
  readonly dataOutputs?: BpmnElement[];
  readonly dataInputAssociations?: BpmnElement[];
  readonly dataOutputAssociations?: BpmnElement[];

  /** A list in a data association. */
  readonly sourceRef?: BpmnElement | BpmnElement[];
  readonly targetRef?: BpmnElement;
  readonly attachedToRef?: BpmnElement;
  readonly associationDirection?: string;
}

/** One diagram of the file: the author's drawing, which BPMN calls diagram interchange, or DI. */
export interface Plane {
  readonly bpmnElement?: BpmnElement;
  readonly planeElement?: Drawn[];
}

/** A shape or an edge of a plane. */
export interface Drawn {
  readonly bpmnElement?: BpmnElement;
  readonly bounds?: Rect;
  readonly waypoint?: Point[];
  readonly label?: { bounds?: Rect };
  readonly isExpanded?: boolean;
  readonly isHorizontal?: boolean;
}

export function is(element: BpmnElement, ...types: string[]): boolean {
  return types.some((type) => element.$instanceOf(`bpmn:${type}`));
}

/** Its name, or an annotation's text. */
export function wordsOf({ name, text }: BpmnElement): string {
  return (name ?? text ?? '').replace(/\s+/g, ' ').trim();
}
