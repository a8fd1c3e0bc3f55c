export interface DecodedText {
  /** Without a byte-order mark, and with `\n` for every line break. */
  text: string;
  /** Set when the bytes are not Unicode. They cannot tell which code page they are in, so this is an assumption. */
  assumedCodePage?: string;
}

/** The code pages that Windows saves text in, with the languages for which each is the default. */
export const CODE_PAGES = [
  { id: 'windows-1252', name: 'Western European', languages: /^$/ },
  { id: 'windows-1250', name: 'Central European', languages: /^(bs|cs|hr|hu|pl|ro|sk|sl|sq)\b/ },
  { id: 'windows-1251', name: 'Cyrillic', languages: /^(be|bg|kk|mk|ru|sr|uk)\b/ },
  { id: 'windows-1253', name: 'Greek', languages: /^el\b/ },
  { id: 'windows-1254', name: 'Turkish', languages: /^(az|tr)\b/ },
  { id: 'windows-1255', name: 'Hebrew', languages: /^he\b/ },
  { id: 'windows-1256', name: 'Arabic', languages: /^(ar|fa|ur)\b/ },
  { id: 'windows-1257', name: 'Baltic', languages: /^(et|lt|lv)\b/ },
  { id: 'windows-1258', name: 'Vietnamese', languages: /^vi\b/ },
  { id: 'windows-874', name: 'Thai', languages: /^th\b/ },
  { id: 'shift_jis', name: 'Japanese', languages: /^ja\b/ },
  { id: 'euc-kr', name: 'Korean', languages: /^ko\b/ },
  { id: 'big5', name: 'Traditional Chinese', languages: /^zh-(TW|HK|Hant)/ },
  { id: 'gbk', name: 'Simplified Chinese', languages: /^zh\b/ },
  { id: 'macintosh', name: 'Mac Roman', languages: /^$/ },
  { id: 'utf-8', name: 'Unicode, with damaged characters', languages: /^$/ },
] as const;

const SAMPLED_BYTES = 2 ** 20;

export function codePageFor(language: string): string {
  return (CODE_PAGES.find(({ languages }) => languages.test(language)) ?? CODE_PAGES[0]).id;
}

/** What to read bytes as that are not sound Unicode. Text in a code page seldom holds sequences that UTF-8 allows. */
export function likelyCodePage(bytes: Uint8Array, language: string): string {
  let [sound, damaged] = [0, 0];
  for (const character of new TextDecoder().decode(bytes.subarray(0, SAMPLED_BYTES))) {
    if (character === '\uFFFD') damaged++;
    else if (character > '\x7f') sound++;
  }
  return sound > 2 * damaged ? 'utf-8' : codePageFor(language);
}

/** Reads UTF-8 and UTF-16, with or without a byte-order mark, and anything else in `codePage`. Throws if it is no text. */
export function decodeText(bytes: Uint8Array, codePage = 'windows-1252'): DecodedText {
  const marked = markedEncoding(bytes);
  let text: string;
  let assumedCodePage: string | undefined;
  try {
    text = new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (marked && !isArchive(bytes))
      throw new Error(`It is damaged, or not text: it is not valid ${marked.toUpperCase()}.`);
    text = new TextDecoder((assumedCodePage = codePage)).decode(bytes);
  }
  if (isArchive(bytes)) throw new Error('It is a workbook or an archive, not text. Save it as a text file first.');
  if (text.includes('\0')) throw new Error('It is not text in UTF-8, UTF-16 or a Windows code page.');

  // Tools that join or re-save files leave further marks at the start, and a Ctrl+Z at the end.
  text = text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  return { text: text.endsWith('\x1a') ? text.slice(0, -1) : text, assumedCodePage };
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';

  // Without a mark, UTF-16 shows in the zero byte that goes with each ASCII character.
  const zeros = [0, 0];
  const start = bytes.subarray(0, 1024);
  start.forEach((byte, index) => (zeros[index % 2] += byte ? 0 : 1));
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= Math.max(start.length / 20, Math.min(even, odd) * 4)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Zip (which xlsx is), gzip, or an old Office file. */
function isArchive(bytes: Uint8Array): boolean {
  const signatures = [
    [0x50, 0x4b, 3, 4],
    [0x1f, 0x8b],
    [0xd0, 0xcf, 0x11, 0xe0],
  ];
  return signatures.some((signature) => startsWith(bytes, signature));
}

function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}
