import type { LayoutAlgorithm, LayoutInput } from 'ngx-autolayout/core';
import { dense, dependencies, dice, flow, flowchart, grouped, placed, ported, tree, type Dice } from './generate';

/** Graphs of one kind, which are measured together. */
export interface Case {
  name: string;
  graphs(): LayoutInput[];
}

const flowcharts = (roll: Dice): LayoutInput[] => Array.from({ length: 10 }, (_, i) => flowchart(10 * (i + 1), roll));

const drawnBy = (algorithm: LayoutAlgorithm, graphs: LayoutInput[]): LayoutInput[] =>
  graphs.map((graph) => ({ ...graph, options: { algorithm } }));

const GENERATORS: Record<string, (roll: Dice) => LayoutInput[]> = {
  'Flowcharts, 10 to 100 nodes': flowcharts,
  'Dependencies, 200 nodes': (roll) => [dependencies(200, roll)],
  'Dense, 400 nodes': (roll) => [dense(400, 2300, roll)],
  'Pipeline, 1,000 nodes': (roll) => [flow(1000, 50, roll)],
  'Pipeline, 10,000 nodes': (roll) => [flow(10_000, 50, roll)],
  'Nested groups, 200 nodes': (roll) => [grouped(200, roll)],
  'Ports, 200 nodes': (roll) => [ported(200, roll)],
  'Tree, 1,000 nodes': (roll) => [tree(1000, roll)],
  'Tree, 100,000 nodes': (roll) => [tree(100_000, roll)],
  'Stress, 10 to 100 nodes': (roll) => drawnBy('stress', flowcharts(roll)),
  'Stress, 5,000 nodes': (roll) => drawnBy('stress', [flow(5000, 50, roll)]),
  'Force, 10 to 100 nodes': (roll) => drawnBy('force', flowcharts(roll)),
  'Routing only, 200 nodes': (roll) => [placed(20, 10, roll)],
  'Routing only, 2,000 nodes': (roll) => [placed(50, 40, roll)],
};

const EDITED: typeof GENERATORS = {
  'Edits, pipeline of 100 nodes': (roll) => [flow(100, 12, roll)],
  'Edits, pipeline of 10,000 nodes': (roll) => [flow(10_000, 50, roll)],
  'Edits, tree of 10,000 nodes': (roll) => [tree(10_000, roll)],
};

const casesOf =
  (generators: typeof GENERATORS) =>
  (seed: number): Case[] =>
    Object.entries(generators).map(([name, generate]) => ({ name, graphs: () => generate(dice(seed)) }));

export const generatedCases = casesOf(GENERATORS);
/** One graph each, on which edits are measured. */
export const editCases = casesOf(EDITED);
