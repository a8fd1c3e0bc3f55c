const MOST_NAMED = 12;
const LONGEST_NAME = 40;

/** Collects what a reader could not carry over, for one message. */
export class LeftOut {
  private readonly lists = new Map<string, Set<string>>();

  add(heading: string, name: string): void {
    this.lists.set(heading, (this.lists.get(heading) ?? new Set<string>()).add(name));
  }

  /** A sentence for each heading, as a field of `Loaded`. */
  notes(): { notes?: string[] } {
    const notes = Array.from(this.lists, ([heading, names]) => {
      const named = [...names].slice(0, MOST_NAMED).map((name) => name.slice(0, LONGEST_NAME));
      return `${heading}: ${named.join(', ')}${names.size > named.length ? ` and ${names.size - named.length} more` : ''}.`;
    });
    return notes.length ? { notes } : {};
  }
}
