import { DestroyRef, Injectable, computed, effect, inject, untracked } from '@angular/core';
import { NgDiagramModelService, NgDiagramService, initializeModel } from 'ng-diagram';
import { ChartStore } from '../chart-store';
import { type Card, diagramOf } from './cards';

/** Keeps ng-diagram's model equal to the visible people. It sets no position: `AutoLayout` does. */
@Injectable()
export class DiagramSync {
  private readonly store = inject(ChartStore);
  private readonly diagram = inject(NgDiagramService);
  private readonly models = inject(NgDiagramModelService);
  private readonly wanted = computed(() => diagramOf(this.store.hierarchy(), this.store.collapsed()));
  private readonly life = inject(DestroyRef);
  private writing = Promise.resolve();

  readonly model = initializeModel(this.wanted());

  constructor() {
    effect(() => {
      this.wanted();
      if (this.diagram.isInitialized()) untracked(() => void this.flush());
    });
  }

  /** Resolves when the model has every change made so far. */
  flush(): Promise<void> {
    return (this.writing = this.writing.then(() => this.write()));
  }

  private async write(): Promise<void> {
    const { models } = this;
    if (this.life.destroyed || !this.diagram.isInitialized()) return;
    const nodes = changes(this.model.getNodes(), this.wanted().nodes, (old, node) => sameCard(old.data, node.data));
    const edges = changes(this.model.getEdges(), this.wanted().edges, () => true);
    await this.diagram.transaction(async () => {
      if (edges.removed.length) await models.deleteEdges(edges.removed);
      if (nodes.added.length) await models.addNodes(nodes.added);
      if (edges.added.length) await models.addEdges(edges.added);
      if (nodes.changed.length) await models.updateNodes(nodes.changed.map(({ id, data }) => ({ id, data })));
      if (nodes.removed.length) await models.deleteNodes(nodes.removed);
    });
  }
}

function changes<Old extends { id: string }, New extends { id: string }>(
  before: readonly Old[],
  after: readonly New[],
  same: (old: Old, item: New) => boolean,
): { added: New[]; changed: New[]; removed: string[] } {
  const old = new Map(before.map((item) => [item.id, item]));
  const kept = new Set(after.map(({ id }) => id));
  return {
    added: after.filter(({ id }) => !old.has(id)),
    changed: after.filter((item) => old.has(item.id) && !same(old.get(item.id)!, item)),
    removed: [...old.keys()].filter((id) => !kept.has(id)),
  };
}

function sameCard(old: object, card: Card): boolean {
  const fields = Object.keys({ ...old, ...card }) as (keyof Card)[];
  return fields.every((field) => (old as Card)[field] === card[field]);
}
