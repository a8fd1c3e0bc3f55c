import { succeeded, type CaseResult, type EditResult, type Figures } from '../run/figures';

const rounded = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 2 });

/** The README's few figures. One whose contenders did not finish is left out. */
export function headlines(results: readonly CaseResult[], edits: readonly EditResult[]): string {
  const figuresOf = (name: string, contender: string): Figures | undefined => {
    const outcome = results.find((result) => result.name === name)?.outcomes[contender];
    return succeeded(outcome) ? outcome : undefined;
  };
  const compare = (name: string, contender: string, rival: string, title = rival): string[] => {
    const [ours, theirs] = [figuresOf(name, contender), figuresOf(name, rival)];
    if (!ours || !theirs) return [];
    const [speed, crossings] = [theirs.ms / ours.ms, ours.crossings / theirs.crossings].map(rounded);
    return [`${speed} times as fast as ${title}, with ${crossings} times its crossings`];
  };
  const pipeline = [
    ...compare('Pipeline, 1,000 nodes', '/native', 'ELK'),
    ...compare('Pipeline, 1,000 nodes', '/native, polylines', 'dot', 'Graphviz dot'),
  ];
  const large = figuresOf('Pipeline, 10,000 nodes', '/native');
  const edited = edits.find(({ name }) => name === 'Edits, pipeline of 10,000 nodes')?.outcome;
  const [routing] = compare('Routing only, 200 nodes', 'routeEdges', 'libavoid');
  return [
    pipeline.length && `On a pipeline of 1,000 nodes, the native engine is ${pipeline.join(', and\n  ')}.`,
    large &&
      succeeded(edited) &&
      `It lays out 10,000 nodes in ${rounded(large.ms)} ms. One more node then takes ${rounded(edited.update)} ms, ` +
        `and a drag ${rounded(edited.drag)} ms.`,
    routing && `Routing between 200 placed nodes is ${routing}.`,
  ]
    .flatMap((line) => (line ? `- ${line}` : []))
    .join('\n');
}
