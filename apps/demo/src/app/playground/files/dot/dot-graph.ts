/** The attributes that the playground reads. */
export const READ_ATTRIBUTES = [
  ...['label', 'xlabel', 'style'],
  ...['rankdir', 'nodesep', 'ranksep', 'splines', 'concentrate', 'layout', 'compound', 'charset', 'newrank'],
  ...['rank', 'cluster'],
  ...['shape', 'width', 'height', 'peripheries'],
  ...['dir', 'arrowhead', 'weight', 'minlen', 'constraint', 'key'],
  ...['headlabel', 'taillabel', 'headport', 'tailport', 'lhead', 'ltail'],
] as const;

export interface DotValue {
  readonly text: string;
  /** Written between angle brackets. */
  readonly html: boolean;
}

export type Attributes = Partial<Record<(typeof READ_ATTRIBUTES)[number], DotValue>>;

export interface DotNode {
  readonly name: string;
  readonly index: number;
  attributes: Attributes;
}

export interface DotEdge {
  readonly tail: DotNode;
  readonly head: DotNode;
  attributes: Attributes;
}

export interface Subgraph {
  readonly name: string | undefined;
  /** Its own, and the label that it inherits. */
  attributes: Attributes;
  /** Those of its subgraphs too. */
  readonly nodes: Set<DotNode>;
  readonly subgraphs: Subgraph[];
}

export interface DotGraph {
  readonly directed: boolean;
  readonly root: Subgraph;
  readonly edges: readonly DotEdge[];
  /** The names of the attributes that are not read. */
  readonly otherAttributes: ReadonlySet<string>;
}

/** As Graphviz reads a boolean. */
export function isTrue({ text }: DotValue = { text: '', html: false }): boolean {
  return /^(true|yes|0*[1-9]\d*)$/i.test(text);
}

/** Nothing unless it starts with a number of 0 or more. */
export function numberOf(value: DotValue | undefined): number | undefined {
  const number = parseFloat(value?.text ?? '');
  return number >= 0 && number < Infinity ? number : undefined;
}

export function stylesOf({ style }: Attributes): string[] {
  return style?.text.match(/[a-z]+/gi) ?? [];
}
