export const WHOLE_FILE = 'the file';

/** An object of a JSON file, whose fields are found whatever their case. */
export class Fields {
  private readonly values = new Map<string, unknown>();
  private readonly written: string[];

  constructor(
    value: unknown,
    readonly path: string,
  ) {
    if (!isObject(value)) throw new Error(`${path} must be an object.`);
    for (const [name, field] of Object.entries(value)) this.values.set(name.trim().toLowerCase(), field);
    this.written = Object.keys(value);
  }

  names(): readonly string[] {
    return this.written;
  }

  /** The first of these fields that is present. */
  get(...names: string[]): unknown {
    return names.map((name) => this.values.get(name.trim().toLowerCase())).find((value) => value != null);
  }

  /** The first of these fields that is a string or a number. */
  text(...names: string[]): string | undefined {
    return names.map((name) => textOf(this.get(name))).find((text) => text !== undefined);
  }

  /** A number, even one in quotes. Anything else is passed on, for the library to refuse by name. */
  number(name: string): number | undefined {
    const value = this.get(name);
    return (typeof value === 'string' && /^\s*-?\d+(\.\d+)?\s*$/.test(value) ? Number(value) : value) as
      number | undefined;
  }

  /** The first of these fields that is present, which must be a list, with its name. */
  list(...names: string[]): { name: string; items: unknown[] } | undefined {
    const name = names.find((each) => this.get(each) !== undefined);
    if (name === undefined) return undefined;
    const items = this.get(name);
    if (!Array.isArray(items)) throw new Error(`In ${this.path}, "${name}" must be a list.`);
    return { name, items };
  }

  /** A field that is an object, or else an empty one. */
  object(name: string): Fields {
    const value = this.get(name);
    return new Fields(isObject(value) ? value : {}, this.pathOf(name));
  }

  /** A list of objects, which may be missing. */
  objects(name: string): Fields[] {
    return this.list(name)?.items.map((item, index) => new Fields(item, `${this.pathOf(name)}[${index}]`)) ?? [];
  }

  private pathOf(name: string): string {
    return this.path === WHOLE_FILE ? name : `${this.path}.${name}`;
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** Without the fields that are `undefined`. */
export function present<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as Value;
}
