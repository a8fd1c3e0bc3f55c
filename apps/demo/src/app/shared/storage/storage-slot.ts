import { type WorkFormat, readStored } from './work-format';

/** One key of local storage. What cannot be read is moved to another key, and never written over. */
export class StorageSlot<Work> {
  readonly key: string;
  /** The entry as this tab last read or wrote it. */
  private known: string | null = null;

  constructor(
    private readonly format: WorkFormat<Work>,
    private readonly reportUnreadable: (text: string, error: unknown) => void,
  ) {
    this.key = `ngx-autolayout.${format.name}`;
  }

  textOf(work: Work): string {
    return JSON.stringify({ version: this.format.version, data: work });
  }

  /** Throws if storage is blocked, or has no room to set an unreadable entry aside. */
  read(): Work | undefined {
    const text = localStorage.getItem(this.key);
    const work = this.parse(text);
    if (work !== undefined) this.known = text;
    return work;
  }

  /** What another tab, perhaps of a later release, has written since this one read or wrote. */
  readForeign(): Work | undefined {
    const text = localStorage.getItem(this.key);
    return text === this.known ? undefined : this.parse(text);
  }

  write(text: string): void {
    localStorage.setItem(this.key, text);
    this.known = text;
  }

  private parse(text: string | null): Work | undefined {
    if (text === null) return undefined;
    try {
      return readStored(text, this.format);
    } catch (error) {
      this.reportUnreadable(text, error);
      this.setAside(text);
      return undefined;
    }
  }

  private setAside(text: string): void {
    let copy = 1;
    while ((localStorage.getItem(`${this.key}.unreadable.${copy}`) ?? text) !== text) copy++;
    localStorage.setItem(`${this.key}.unreadable.${copy}`, text);
    localStorage.removeItem(this.key);
  }
}
