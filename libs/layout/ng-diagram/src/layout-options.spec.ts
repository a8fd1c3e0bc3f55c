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
    expect(canvas.at('c').y).toBeGreaterThan(canvas.at('b').y);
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

  it('sizes lanes, an empty one too', async () => {
    const lanes = ['L', 'M'].map((id) => node(id, 0, 0, { isGroup: true }));
    const members = ['a', 'b'].map((id) => node(id, 0, 0, { groupId: 'L' }));
    const nodeLayoutOptions = (each) => ({ lane: 'isGroup' in each });
    const canvas = await openCanvas([...lanes, ...members], [edge('ab')], { nodeLayoutOptions });
    const [left, right] = [canvas.at('L'), canvas.at('M')];
    expect(right).toMatchObject({ x: left.x + left.width, y: left.y, height: left.height });
    expect([canvas.events, canvas.faults()]).toEqual([['start', 'end'], []]);
  });

  it('ends a straight edge on a diamond, also after the diamond has moved', async () => {
    const canvas = await openCanvas([node('a'), node('b', 300, 200)], [edge('ab')], {
      mode: 'manual',
      options: { edgeRouting: 'straight' },
      nodeLayoutOptions: () => ({ shape: 'diamond' }),
    });
    const radii = () => {
      const [{ x, y, width, height }, end] = [canvas.at('b'), canvas.edge('ab').points!.at(-1)!];
      return Math.abs((2 * (end.x - x)) / width - 1) + Math.abs((2 * (end.y - y)) / height - 1);
    };
    expect(radii()).toBeCloseTo(1);
    await canvas.models.updateNode('b', { position: { x: -200, y: 90 } });
    await canvas.settled();
    expect(radii()).toBeCloseTo(1);
  });

  it('refuses a bad value by name', async () => {
    const canvas = await openCanvas(NODES, FORK, { nodeLayoutOptions: () => ({ shape: 'star' as never }) });
    expect(canvas.layout.error()?.message).toContain('layoutOptions.shape');
  });
});
