import { collapseGraph } from './collapse';

/** Nodes are written `a` or `group/a`; an edge `ab` runs from `a` to `b`. */
function collapse(nodeText, edgeText, collapsed) {
  const nodes = nodeText.split(' ').map((text) => ({ id: text.at(-1), parentId: text.at(-3), width: 1, height: 1 }));
  const edges = edgeText.split(' ').map((id) => ({ id, sourceId: id[0], targetId: id[1] }));
  const result = collapseGraph(nodes, edges, [...collapsed]);
  return {
    nodes: result.nodes.map(({ id }) => id).join(''),
    edges: result.edges.map(({ sourceId, targetId }) => sourceId + targetId).join(' '),
    counts: Object.fromEntries(result.hiddenCounts),
    merged: Object.fromEntries(result.mergedEdges),
  };
}

describe('collapseGraph', () => {
  it('hides a subtree and counts it, collapsed nodes within it too', () => {
    expect(collapse('a b c d e', 'ab bc cd ae', 'bcez')).toEqual({
      nodes: 'abe',
      edges: 'ab ae',
      counts: { b: 2, e: 0 },
      merged: {},
    });
  });

  it('keeps a node until all of its parents are collapsed', () => {
    expect(collapse('a b c d', 'ab ac bd cd', 'b')).toMatchObject({ nodes: 'abcd', edges: 'ab ac bd cd' });
    expect(collapse('a b c d', 'ab ac bd cd', 'bc')).toMatchObject({ nodes: 'abc', counts: { b: 1, c: 1 } });
  });

  it('takes the first node of a cycle as its root, wherever the nodes below it are listed', () => {
    expect(collapse('d a b c', 'ab bc ca cd', 'b')).toMatchObject({ nodes: 'ab', edges: 'ab', counts: { b: 2 } });
  });

  it('moves edges to the outermost collapsed group and merges equal ones', () => {
    expect(collapse('x G G/H G/a H/b', 'xa xb ab bx GG aG', 'HG')).toEqual({
      nodes: 'xG',
      edges: 'xG Gx GG',
      counts: { G: 3 },
      merged: { xa: ['xa', 'xb'], bx: ['bx'] },
    });
  });

  it('drops the port of a moved end, and changes no input', () => {
    const ports = [{ id: 'p', side: 'top' }];
    const nodes = [{ id: 'x', ports }, { id: 'G' }, { id: 'a', parentId: 'G', ports }].map((node) =>
      Object.freeze({ ...node, width: 1, height: 1 }),
    );
    const edge = Object.freeze({ id: 'e', sourceId: 'x', sourcePort: 'p', targetId: 'a', targetPort: 'p' });
    expect(collapseGraph(nodes, [edge], new Set(['G'])).edges).toStrictEqual([
      { id: 'e', sourceId: 'x', sourcePort: 'p', targetId: 'G' },
    ]);
  });

  it('hides the groups of a hidden subtree, unless a member stays', () => {
    expect(collapse('x G G/a G/b', 'xa ab', 'x')).toMatchObject({ nodes: 'x', counts: { x: 3 } });
    expect(collapse('x G G/a G/b', 'xG ab', 'x')).toMatchObject({ nodes: 'x', counts: { x: 3 } });
    expect(collapse('x G G/a G/b', 'xa', 'x')).toMatchObject({ nodes: 'xGb', counts: { x: 1 } });
    expect(collapse('x G G/a G/b', 'xa', 'xG')).toEqual({ nodes: 'x', edges: '', counts: { x: 3 }, merged: {} });
  });

  it('walks a long chain without recursion', () => {
    const nodes = Array.from({ length: 30000 }, (_, i) => ({ id: `${i}`, width: 1, height: 1 }));
    const edges = nodes.slice(1).map(({ id }, i) => ({ id, sourceId: `${i}`, targetId: id }));
    expect(collapseGraph(nodes, edges, ['0']).hiddenCounts.get('0')).toBe(29999);
  });

  it.each([
    ['an unknown end', () => collapse('a', 'az', '')],
    ['groups inside each other', () => collapse('a/b b/a', 'ab', '')],
    ['a string for the list of ids', () => collapseGraph([], [], 'a')],
    ['missing nodes', () => collapseGraph(undefined, [], [])],
  ])('refuses %s', (_, call) => {
    expect(call).toThrow(expect.objectContaining({ code: 'invalid-input' }));
  });
});

describe('collapseGraph with layoutOptions', () => {
  const label = { width: 20, height: 10 };

  it('leaves no wish that is about something hidden', () => {
    const { nodes, edges } = collapseGraph(
      [
        { id: 'G', layoutOptions: { direction: 'RIGHT', label } },
        { id: 'm', parentId: 'G' },
        { id: 'a', layoutOptions: { sameLayerAs: 'm' } },
        { id: 'b' },
        { id: 'c', layoutOptions: { sameLayerAs: 'b', shape: 'diamond' } },
      ],
      [
        { id: 'cm', sourceId: 'c', targetId: 'm', layoutOptions: { sourceLabel: label, targetLabel: label } },
        { id: 'ab', sourceId: 'a', targetId: 'b' },
      ],
      ['G', 'a'],
    );
    expect(nodes.map(({ layoutOptions }) => layoutOptions)).toEqual([
      { label },
      { sameLayerAs: 'G' },
      { shape: 'diamond' },
    ]);
    expect(edges).toEqual([{ id: 'cm', sourceId: 'c', targetId: 'G', layoutOptions: { sourceLabel: label } }]);
  });

  it("takes nodes without a size, and keeps the app's own fields in its type", () => {
    const people = [{ id: 'a', name: 'Sample', label: 'own' }];
    const { nodes, edges } = collapseGraph(people, [{ id: 'e', sourceId: 'a', targetId: 'a', label: 'text' }], []);
    const texts: string[] = [nodes[0].name, edges[0].label];
    expect(texts).toEqual(['Sample', 'text']);
    expect(nodes[0]).toBe(people[0]);
  });

  it('still takes the types of data', () => {
    const { nodes } = collapseGraph<number, string>([{ id: 'a', width: 1, height: 1, data: 7 }], [], []);
    expect(nodes[0].data?.toFixed()).toBe('7');
  });
});
