export interface Token {
  /** A `mark` is punctuation or a keyword, the latter in lower case. */
  kind: 'id' | 'quoted' | 'html' | 'mark' | 'end';
  text: string;
  index: number;
}

const BLANKS_AND_COMMENTS = /\s+|(?:\/\/|#).*|\/\*[^]*?\*\//y;
const MARK = /->|--|[{}[\];,=:+]/y;
const NAME_OR_NUMBER = /[a-z_\x80-\uffff][\w\x80-\uffff]*|-?(?:\.\d+|\d+(?:\.\d*)?)/iy;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

/** Cuts DOT into tokens, one ahead of the parser. */
export class Tokens {
  private at = 0;
  next: Token;

  constructor(private readonly source: string) {
    this.next = this.scan();
  }

  take(): Token {
    const token = this.next;
    this.next = this.scan();
    return token;
  }

  nextIs(...marks: string[]): boolean {
    return this.next.kind === 'mark' && marks.includes(this.next.text);
  }

  /** Takes the next token if it is one of these marks. */
  skip(...marks: string[]): boolean {
    return this.nextIs(...marks) && !!this.take();
  }

  expect(mark: string): void {
    if (!this.skip(mark)) throw this.unexpected(`"${mark}"`);
  }

  unexpected(wanted: string): Error {
    const { kind, text, index } = this.next;
    return this.mistake(
      index,
      `has ${kind === 'end' ? 'no more text' : `"${text.slice(0, 20)}"`} in place of ${wanted}`,
    );
  }

  mistake(index: number, what: string): Error {
    return new Error(`It could not be read as DOT: line ${this.source.slice(0, index).split('\n').length} ${what}.`);
  }

  private scan(): Token {
    while (this.match(BLANKS_AND_COMMENTS));
    const index = this.at;
    const first = this.source[index];
    if (first === undefined) return { kind: 'end', text: '', index };
    if (first === '"') return { kind: 'quoted', text: this.scanQuoted(), index };
    if (first === '<') return { kind: 'html', text: this.scanHtml(), index };
    const mark = this.match(MARK);
    if (mark) return { kind: 'mark', text: mark, index };
    const text = this.match(NAME_OR_NUMBER);
    if (text)
      return KEYWORD.test(text) ? { kind: 'mark', text: text.toLowerCase(), index } : { kind: 'id', text, index };
    if (this.source.startsWith('/*', index)) throw this.mistake(index, 'has a comment that is not closed');
    throw this.mistake(index, `has a "${first}" outside quotation marks`);
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.source)?.[0];
    this.at += text?.length ?? 0;
    return text;
  }

  /** Only `\"` and a backslash at the end of a line mean anything here. The other escapes belong to labels. */
  private scanQuoted(): string {
    const { source, at: start } = this;
    let end = start + 1;
    while (end < source.length && source[end] !== '"') end += source[end] === '\\' ? 2 : 1;
    if (end >= source.length) throw this.mistake(start, 'has a quoted string that is not closed');
    this.at = end + 1;
    return source.slice(start + 1, end).replace(/\\[^]/g, (pair) => ({ '\\"': '"', '\\\n': '' })[pair] ?? pair);
  }

  private scanHtml(): string {
    const { source, at: start } = this;
    for (let end = start, depth = 0; end < source.length; end++) {
      if (source[end] === '<') depth++;
      if (source[end] !== '>' || --depth) continue;
      this.at = end + 1;
      return source.slice(start + 1, end);
    }
    throw this.mistake(start, 'has an HTML label that is not closed');
  }
}
