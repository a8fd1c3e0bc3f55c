import { type Signal, computed, inject } from '@angular/core';
import type { LayoutOptions, LayoutPort, Point } from 'ngx-autolayout';
import type { ViewEdge, ViewNode } from 'ngx-autolayout/view';
import { type WorkflowLink, workflowToLayout } from 'ngx-autolayout/workflow';
import { Builder } from './builder';
import { type Task, nameOf } from './task';
import { WORKFLOW_CONFIG } from './workflow-config';

export interface WorkflowGraph {
  nodes: (ViewNode & { data: Task })[];
  edges: (ViewEdge & { id: string; data: WorkflowLink })[];
  options: LayoutOptions;
}

/** The workflow as the view's input, with one port on either end of a card and a label on each branch of a decision. */
export function injectGraph(): Signal<WorkflowGraph> {
  const { store, byId, labels, direction, anchorId } = inject(Builder);
  const { card, spacing } = inject(WORKFLOW_CONFIG);
  return computed(() => {
    const { nodes, edges, options } = workflowToLayout(store.steps(), card);
    const ports: LayoutPort[] = [
      { id: 'in', side: direction() === 'DOWN' ? 'top' : 'left' },
      { id: 'out', side: direction() === 'DOWN' ? 'bottom' : 'right' },
    ];
    const anchor = byId().get(anchorId() ?? 0);
    return {
      nodes: nodes.map((node) => ({ ...node, data: node.data!, label: nameOf(node.data!), ports })),
      edges: edges.map((edge) => {
        const data = edge.data!;
        const label = labels().get(data.parentId)?.get(data.childId);
        return { ...edge, data, label, sourcePort: 'out', targetPort: 'in' };
      }),
      options: { ...options, ...spacing, direction: direction(), anchorId: anchor?.stepId.toString() },
    };
  });
}

export function lengthOf(points: readonly Point[]): number {
  return points.slice(1).reduce((sum, { x, y }, i) => sum + Math.hypot(x - points[i].x, y - points[i].y), 0);
}

/** The point that lies `distance` along a route. */
export function pointAlong(points: readonly Point[], distance: number): Point {
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const share = Math.max(distance, 0) / length;
    if (share <= 1) return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
    distance -= length;
  }
  return points.at(-1) ?? { x: 0, y: 0 };
}
