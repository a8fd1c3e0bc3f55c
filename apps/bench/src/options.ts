import { parseArgs } from 'node:util';

export const USAGE = `Usage: npm run bench -- [FOLDER] [options]

  FOLDER           measure its .json and .jsonl files instead of generated graphs
  --only TEXT      only the cases whose name holds TEXT
  --seed N         for the generated graphs (default: 1)
  --limit SECONDS  for one pass over a case (default: 8)
  --json           print the figures as JSON
  --docs           rewrite the figures and the chart of docs/performance.md, and the README's
  --help           show this`;

export interface Options {
  folder?: string;
  only: string;
  seed: number;
  limit: number;
  json: boolean;
  docs: boolean;
  help: boolean;
}

export function readOptions(args: string[]): Options {
  const flag = { type: 'boolean', default: false } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      only: { type: 'string', default: '' },
      seed: { type: 'string', default: '1' },
      limit: { type: 'string', default: '8' },
      json: flag,
      docs: flag,
      help: flag,
    },
  });
  const [seed, limit] = [Number(values.seed), Number(values.limit)];
  if (!/^\d{1,9}$/.test(values.seed))
    throw new Error(`--seed must be a whole number of up to 9 digits, not "${values.seed}".`);
  if (!(limit > 0 && limit <= 86_400))
    throw new Error(`--limit must be above 0 and at most 86400 seconds, not "${values.limit}".`);
  if (positionals.length > 1) throw new Error(`Give one folder, not ${positionals.length}.`);
  if (values.docs && (positionals.length || values.only))
    throw new Error('--docs needs all generated cases: leave out the folder and --only.');
  return { ...values, seed, limit, folder: positionals[0] };
}
