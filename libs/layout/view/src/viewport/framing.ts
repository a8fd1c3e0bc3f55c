import { type Signal, effect, untracked } from '@angular/core';
import type { GraphLayout, Point } from 'ngx-autolayout';
import type { GraphInputs, GraphSource } from '../graph/graph-source';
import { bodyBox } from '../scene/scene';
import type { Stage } from '../scene/stage';
import type { Viewport } from './viewport';

/** Moves the camera when the drawing changes: to fit it, or to keep one node still on the screen. */
export class Framing {
  /** What the drawing was when it was last fitted. */
  private fittedTo: { key: unknown; arrangement: string } | undefined;
  private held: { id: string; corner: Point } | undefined;

  constructor(
    private readonly inputs: GraphInputs & { readonly autoFit: Signal<boolean> },
    source: GraphSource,
    private readonly stage: Stage,
    private readonly viewport: Viewport,
  ) {
    effect(() => {
      const [layout, key] = [source.layout(), inputs.graphKey()];
      if (!layout?.nodes.length) this.fittedTo = undefined;
      else if (!source.error() && (!source.busy() || !this.fittedTo)) untracked(() => this.frame(layout, key));
    });
    effect(() => {
      const arrived = !stage.frame.moving() && !source.busy();
      stage.frame();
      untracked(() => this.followHeld());
      if (arrived) this.held = undefined;
    });
  }

  /** Keeps a node's card or title where it is on the screen, until the drawing is next at rest. */
  hold(id: string): void {
    const corner = this.cornerOf(id);
    this.held = corner && { id, corner };
    this.viewport.stay();
  }

  fitNext(): void {
    if (this.fittedTo) this.fittedTo.key = {};
  }

  private frame({ bounds, options }: GraphLayout, key: unknown): void {
    const arrangement = `${options.algorithm} ${options.direction}`;
    const last = this.fittedTo;
    const another = !last || last.key !== key || last.arrangement !== arrangement;
    const follows = this.inputs.autoFit() && this.viewport.fitted && this.viewport.fitted !== bounds;
    if (!another && !follows) return;
    this.fittedTo = { key, arrangement };
    this.held = undefined;
    this.viewport.fit(bounds, last && !this.stage.large() ? this.stage.durationMs() : 0);
  }

  private followHeld(): void {
    const corner = this.held && this.cornerOf(this.held.id);
    if (!this.held || !corner) return;
    const { k } = this.viewport.camera();
    this.viewport.panBy((this.held.corner.x - corner.x) * k, (this.held.corner.y - corner.y) * k);
    this.viewport.rest();
    this.held.corner = corner;
  }

  private cornerOf(id: string): Point | undefined {
    const box = this.stage.frame()?.nodes.find((node) => node.id === id);
    const entry = this.stage.cast().nodes.get(id);
    return box && entry && bodyBox(box, entry);
  }
}
