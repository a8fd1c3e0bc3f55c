import { signal } from '@angular/core';
import { edge, node, openCanvas } from './canvas.fixture';

const NODES = ['a', 'b', 'c'].map((id) => node(id));
const FORK = [edge('ab'), edge('ac')];

describe("AutoLayout's layoutOptions", () => {
  it('follows an edge option that reads a signal', async () => {
    const minLength = signal(1);
    const edgeLayoutOptions = ({ id }) => (id === 'ac' ? { minLength: minLength() } : undefined);
    const canvas = await openCanvas(NODES, FORK, { edgeLayoutOptions });
    expect(canvas.at('c').y).toBe(canvas.at('b').y);
    minLength.set(2);
    await canvas.settled();
    expect(canvas.events).toHaveLength(4);
    expect(canvas.faults()).toEqual([]);
  });

  it('outlives the node that sameLayerAs names, and arranges a part without it', async () => {
    const nodeLayoutOptions = ({ id }) => (id === 'b' ? { sameLayerAs: 'c' } : undefined);
    const canvas = await openCanvas(NODES, FORK, { nodeLayoutOptions });
    await canvas.layout.arrange(['a', 'b']);
    await canvas.models.deleteNodes(['c']);
    await canvas.settled();
    expect([canvas.errors, canvas.faults()]).toEqual([[], []]);
  });

  it('refuses a bad value by name', async () => {
    const canvas = await openCanvas(NODES, FORK, { nodeLayoutOptions: () => ({ shape: 'star' as never }) });
    expect(canvas.layout.error()?.message).toContain('layoutOptions.shape');
  });
});
