export interface Engine {
  className: string;
  entryPoint: string;
  /** The package's own peer ranges admit any version, so that they block no install. This is the one to add. */
  peer?: { name: string; range: string };
}

function engine(name: string, className: string, peer?: Engine['peer']): Engine {
  return { className, entryPoint: `ngx-autolayout/${name}`, peer };
}

export const ENGINES = {
  elk: engine('elk', 'ElkLayoutEngine'),
  native: engine('native', 'NativeLayoutEngine'),
  dagre: engine('dagre', 'DagreLayoutEngine', { name: '@dagrejs/dagre', range: '^3.1.5' }),
  d3: engine('d3', 'D3HierarchyLayoutEngine', { name: 'd3-hierarchy', range: '^3.1.2' }),
};

/** The first of our engines that some code names. */
export function engineIn(code: string): Engine | undefined {
  return Object.values(ENGINES).find(({ className }) => new RegExp(`\\b${className}\\b`).test(code));
}
