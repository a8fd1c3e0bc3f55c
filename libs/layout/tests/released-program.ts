// A program as it was written before there were `layoutOptions`. Unlike the tests, it is type-checked with the library.
import type { GraphLayout, LayoutEdge, LayoutNode, LayoutOptions, Layouter } from 'ngx-autolayout/core';

interface Step extends LayoutNode {
  label: string;
  shape: 'diamond' | 'hexagon';
  layer: number;
  lane: string;
  children: string[];
}

interface Link extends LayoutEdge {
  weight: string | number;
  minLength: number;
  constraint: boolean;
  sourceLabel: string;
}

export const steps = ['a', 'b', 'c'].map((id, layer): Step => ({
  id,
  width: 90,
  height: 40,
  label: id,
  shape: 'diamond',
  layer,
  lane: 'Sales',
  children: [],
}));

export const links: Link[] = [
  { id: 'ab', sourceId: 'a', targetId: 'b', weight: 50, minLength: 3, constraint: true, sourceLabel: 'yes' },
  { id: 'ac', sourceId: 'a', targetId: 'c', weight: 'bold', minLength: -1, constraint: false, sourceLabel: 'no' },
];

export function draw(layouter: Layouter, options: LayoutOptions): Promise<GraphLayout> {
  return layouter.layout(steps, links, options);
}
