import { ApplicationRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Scene } from '../canvas/scene';
import { diagramOf, editorWith, line, shape } from '../editor.fixture';
import { moveItems } from '../edits/transform';
import { contains, portsOf, toDiagram } from '../geometry/outline';
import { pointAlong } from '../geometry/path';
import { distance } from '../geometry/plane';
import { ROUTINGS } from '../model/diagram';

async function drawn() {
  const scene = TestBed.inject(Scene);
  TestBed.tick();
  await TestBed.inject(ApplicationRef).whenStable();
  await new Promise((resolve) => setTimeout(resolve));
  return scene.lines();
}

describe('Routes', () => {
  it.each(ROUTINGS)('takes a %s line around a shape that is moved into its way', async (routing) => {
    const shapes = [shape('a', 0, 0), shape('b', 500, 0), shape('c', 250, 300, { angle: 45 })];
    const free = line('a', 'free', { target: { x: 450, y: 40 }, style: { routing } });
    const editor = editorWith(diagramOf(shapes, [line('a', 'b', { style: { routing } }), free]));
    await drawn();
    editor.edit('Move', (diagram) => moveItems(diagram, ['c'], { x: 0, y: -300 }));
    const samples = (await drawn()).flatMap(({ path }) =>
      Array.from({ length: 50 }, (_, at) => pointAlong(path, at / 50).point),
    );
    expect(samples.filter((point) => contains(editor.diagram().shapes[2], point))).toEqual([]);
    expect(editor.history.undoStack()).toHaveLength(1);
  });

  it.each(['diamond', 'ellipse'])(
    'ends lines at the tips of a shape, and apart from those that leave (%s)',
    async (kind) => {
      const shapes = [shape('a', 100, 0, { kind }), shape('b', 60, 200), shape('c', 200, 200)];
      editorWith(diagramOf(shapes, [line('a', 'b'), line('a', 'c'), line('b', 'a')]));
      const [first, second, back] = (await drawn()).map(({ points }) => points);
      const tips = portsOf({ kind }).map((port) => toDiagram(shapes[0], port));
      // The library lets an end lie up to 4 px beside a tip.
      const used = [first[0], second[0], back.at(-1)].map((end) => tips.findIndex((tip) => distance(tip, end) < 6));
      expect(used).not.toContain(-1);
      expect(used.slice(0, 2)).not.toContain(used[2]);
    },
  );
});
