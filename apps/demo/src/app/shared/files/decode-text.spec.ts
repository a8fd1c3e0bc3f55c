/** @jest-environment node */
import { CODE_PAGES, codePageFor, decodeText, likelyCodePage } from './decode-text';

const TEXT = 'id,name\n1,Zoë “€”\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('decodeText', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['two marks', Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
    ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
    ['UTF-16LE', utf16(TEXT)],
    ['UTF-16BE', utf16(TEXT).swap16()],
    ['Windows line ends and a Ctrl+Z', Buffer.from(`${TEXT.replaceAll('\n', '\r\n')}\x1a`)],
    ['old Mac line ends', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ])('reads %s', (_, bytes) => {
    expect(decodeText(bytes)).toEqual({ text: TEXT });
  });

  it('says which code page it assumed', () => {
    const bytes = Uint8Array.of(0xc0, 0xed, 0xff);
    expect(decodeText(bytes)).toEqual({ text: 'Àíÿ', assumedCodePage: 'windows-1252' });
    expect(decodeText(bytes, codePageFor('ru-RU'))).toEqual({ text: 'Аня', assumedCodePage: 'windows-1251' });
  });

  it('takes UTF-8 with a stray byte for UTF-8, and other text for the code page of the language', () => {
    expect(likelyCodePage(Buffer.concat([Buffer.from(TEXT), Buffer.of(0xe9)]), 'en')).toBe('utf-8');
    expect(likelyCodePage(Buffer.from('Zoë Müller', 'latin1'), 'de')).toBe('windows-1252');
  });

  it.each(CODE_PAGES)('knows $id', ({ id }) => {
    expect(decodeText(Uint8Array.of(0x61, 0xc4, 0xe0), id).text).toMatch(/^a\P{ASCII}+$/u);
  });

  it.each([
    ['a workbook', [0x50, 0x4b, 3, 4, 20, 0, 6, 0, 0xff, 0], /workbook/],
    ['a picture', [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13], /not text/],
    ['UTF-16 that was cut short', [0xff, 0xfe, 0x61, 0, 0x62], /damaged/],
  ])('refuses %s', (_, bytes, message) => {
    expect(() => decodeText(Uint8Array.from(bytes))).toThrow(message);
  });
});
