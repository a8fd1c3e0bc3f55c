import { Component } from '@angular/core';
import * as everything from 'ngx-autolayout';

// Keeps every export in the bundle, so that its size is the worst case.
Object.assign(globalThis, { everything });

@Component({
  selector: 'app-root',
  template: `
    @if (graph.value(); as layout) {
      @let box = layout.bounds;
      <svg [attr.viewBox]="[box.x, box.y, box.width, box.height]" [attr.width]="box.width" fill="none" stroke="black">
        @for (edge of layout.edges; track edge.id) {
          <path [attr.d]="edgePath(edge.points)" />
        }
        @for (node of layout.nodes; track node.id) {
          <rect [attr.x]="node.x" [attr.y]="node.y" [attr.width]="node.width" [attr.height]="node.height" />
        }
      </svg>
    }
  `,
})
export class App {
  protected readonly edgePath = everything.edgePath;
  protected readonly graph = everything.layoutResource(() => ({
    nodes: ['build', 'test', 'lint'].map((id) => ({ id, width: 120, height: 40 })),
    edges: ['test', 'lint'].map((id) => ({ id, sourceId: 'build', targetId: id })),
  }));
}
