import type { GraphLayout, LayoutOptions } from 'ngx-autolayout/core';

// Call these under `ngDevMode` only, so that a production build drops them.

const OPTIONS: Record<keyof LayoutOptions, true> = {
  algorithm: true,
  direction: true,
  nodeSpacing: true,
  layerSpacing: true,
  padding: true,
  groupPadding: true,
  considerEdges: true,
  edgeRouting: true,
  preserveOrder: true,
  aspectRatio: true,
  mergeEdges: true,
  anchorId: true,
  seed: true,
  engineOptions: true,
  signal: true,
  timeoutMs: true,
};

/** Leaves out those that the `last` layout had too, which each edit would repeat. */
export function logWarnings({ warnings }: GraphLayout, last: GraphLayout | undefined): void {
  const known = new Set(last?.warnings.map(({ message }) => message));
  for (const { code, message } of warnings)
    if (!known.has(message)) console.warn(`ngx-autolayout (${code}): ${message}`);
}

export function logStrayOptions(input: object, last: object = {}): void {
  for (const name of Object.keys(input).filter((key) => Object.hasOwn(OPTIONS, key) && !(key in last))) {
    console.warn(`ngx-autolayout (option-ignored): ${name} lies beside nodes. Write options: { ${name}: … }.`);
  }
}

export function logError(error: Error): void {
  console.error('ngx-autolayout: the layout failed.', error);
}
