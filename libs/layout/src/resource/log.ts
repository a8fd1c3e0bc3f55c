import type { GraphLayout } from 'ngx-autolayout/core';

// Call these under `ngDevMode` only, so that a production build drops them.

/** Leaves out those that the `last` layout had too, which each edit would repeat. */
export function logWarnings({ warnings }: GraphLayout, last: GraphLayout | undefined): void {
  const known = new Set(last?.warnings.map(({ message }) => message));
  for (const { code, message } of warnings)
    if (!known.has(message)) console.warn(`ngx-autolayout (${code}): ${message}`);
}

export function logError(error: Error): void {
  console.error('ngx-autolayout: the layout failed.', error);
}
