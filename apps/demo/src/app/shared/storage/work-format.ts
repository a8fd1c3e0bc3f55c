/** How a page keeps its work: as `{ "version": …, "data": … }` under `ngx-autolayout.NAME` in local storage. */
export interface WorkFormat<Work> {
  name: string;
  /** The version that is written. */
  version: number;
  /** Checks the data of this version or an earlier one, and throws if it is not sound. */
  read(data: unknown, version: number): Work;
}

/** Reads the text of a stored entry. Throws if it is damaged or from a later version. */
export function readStored<Work>(text: string, format: WorkFormat<Work>): Work {
  const entry = JSON.parse(text) as { version?: unknown; data?: unknown } | null;
  const version = entry?.version;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) throw new Error('It has no version.');
  if (version > format.version) throw new Error(`It was saved by a later release, in version ${version}.`);
  return format.read(entry?.data, version);
}
