import fc from 'fast-check';
import { BUILT_IN, gridEngine, setUp } from './engines.fixture';
import { anyGraph, anyOptions } from './graphs.fixture';
import { anyPicks, faultsOf, SCENARIOS } from './scenarios.fixture';

const SEED = 20261221;
const RUNS: Record<string, number> = { native: 60, grid: 30, d3: 20, dagre: 15, elk: 10 };

describe.each([...BUILT_IN, gridEngine].map(setUp))('$name on random graphs', ({ name, layouter, algorithms }) => {
  const trials = (pins: boolean, wishes = false) =>
    fc.record({ graph: anyGraph({ pins, wishes }), options: anyOptions(algorithms), picks: anyPicks });
  const runs = { seed: SEED, numRuns: RUNS[name] };

  describe.each(Object.entries(SCENARIOS))('%s', (method, run) => {
    it.each([
      [false, false],
      [true, false],
      [false, true],
      [true, true],
    ])(
      'keeps every guarantee (pins: %s, layoutOptions: %s)',
      async (pins, wishes) => {
        await fc.assert(
          fc.asyncProperty(trials(pins, wishes), async (trial) => {
            expect(faultsOf(method, ...(await run(layouter, trial)), pins)).toEqual([]);
          }),
          runs,
        );
      },
      60_000,
    );
  });

  it('gives the same output for the same input, beside other calls, and leaves the input alone', async () => {
    await fc.assert(
      fc.asyncProperty(trials(true, true), trials(false), async ({ graph, options }, other) => {
        const before = JSON.stringify([graph, options]);
        const [first, , second] = await Promise.all([
          layouter.layout(graph.nodes, graph.edges, options),
          layouter.layout(other.graph.nodes, other.graph.edges, other.options),
          layouter.layout(graph.nodes, graph.edges, options),
        ]);
        expect(JSON.stringify(second)).toBe(JSON.stringify(first));
        expect(JSON.stringify([graph, options])).toBe(before);
      }),
      runs,
    );
  }, 60_000);

  it('moves nothing when an unchanged graph is updated', async () => {
    await fc.assert(
      fc.asyncProperty(trials(false), async ({ graph, options }) => {
        const before = JSON.parse(JSON.stringify(await layouter.layout(graph.nodes, graph.edges, options)));
        const after = await layouter.updateLayout(before, graph.nodes, graph.edges);
        const boxes = ({ nodes }: typeof after) => nodes.map(({ x, y, width, height }) => [x, y, width, height]);
        expect(boxes(after)).toEqual(boxes(before));
      }),
      runs,
    );
  }, 60_000);
});
