import { validateGraph } from 'ngx-autolayout/core';
import { GROUP_PADDING } from '../model/work';
import type { Loaded } from '../playground-store';
import { readJson } from './json/read-json';
import { type Limits, checkCounts } from './limits';

const NAMED_PROBLEMS = 3;

/** Reads JSON, DOT or BPMN. Throws an error that says where the text is wrong. */
export async function readGraph(source: string, limits: Limits): Promise<Loaded> {
  if (source.length > limits.bytes) throw new Error(`It is larger than the limit of ${limits.bytes / 2 ** 20} MB.`);
  // Text copied from Markdown comes in a fence. Its lines stay, so that line numbers hold.
  const text = source.replace(/^\uFEFF/, '').replace(/^```\w*[ \t]*$/gm, '');
  const loaded = await readAnyFormat(text, limits);
  const { graph, options } = loaded;
  checkCounts(graph.nodes.length, graph.edges.length, limits);
  if (!graph.nodes.length) throw new Error('It has no nodes.');

  const issues = validateGraph({ ...graph, options }).map(({ message }) => message);
  const more = issues.length > NAMED_PROBLEMS ? [`and ${issues.length - NAMED_PROBLEMS} more`] : [];
  if (issues.length) throw new Error(`${[...issues.slice(0, NAMED_PROBLEMS), ...more].join('; ')}.`);
  const parents = new Set(graph.nodes.map(({ parentId }) => parentId));
  const titleNeedsRoom = graph.nodes.some(
    ({ id, data, layoutOptions }) => parents.has(id) && data?.label && !layoutOptions?.label,
  );
  return titleNeedsRoom ? { ...loaded, options: { groupPadding: GROUP_PADDING, ...options } } : loaded;
}

async function readAnyFormat(text: string, limits: Limits): Promise<Loaded> {
  if (/^\s*</.test(text)) return (await import('./bpmn/read-bpmn')).readBpmn(text);
  if (/^[{[]/.test(text.replace(/\/\/.*|\/\*[^]*?(\*\/|$)/g, '').trimStart())) return readJson(text, limits);
  if (/\b(di)?graph\b/i.test(text)) return (await import('./dot/read-dot')).readDot(text, limits);
  throw new Error(
    'It is neither JSON, which starts with { or [, nor DOT, which starts with graph or digraph, nor BPMN, which is XML.',
  );
}
