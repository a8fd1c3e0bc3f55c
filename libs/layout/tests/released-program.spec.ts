import { BUILT_IN, setUp } from './engines.fixture';
import { draw, links, steps } from './released-program';

describe.each(BUILT_IN.map(setUp))("an app's own label, shape and weight, with $name", ({ layouter, algorithms }) => {
  it.each(algorithms)('have no say in %s, and come back as they were', async (algorithm) => {
    const bare = await layouter.layout(
      steps.map(({ id, width, height }) => ({ id, width, height })),
      links.map(({ id, sourceId, targetId }) => ({ id, sourceId, targetId })),
      { algorithm },
    );
    expect(await draw(layouter, { algorithm })).toEqual({
      ...bare,
      nodes: bare.nodes.map((node, index) => ({ ...steps[index], ...node })),
      edges: bare.edges.map((edge, index) => ({ ...links[index], ...edge })),
    });
  });
});
