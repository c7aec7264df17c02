/** The code pages that can be chosen, with labels. The keys are values of `Choices.encoding`. */
export const CODE_PAGES: Readonly<Record<string, string>> = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  macintosh: 'Mac Roman',
  shift_jis: 'Japanese',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
};

export function decodeCodePage(bytes: Uint8Array, codePage: string): string {
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no € or curly quotes.
  const decoder = new TextDecoder(codePage);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A file does not say its code page, so go by what looks wrong when it is read as Western European. */
export function guessCodePage(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, 200_000);
  const western = decodeCodePage(sample, 'windows-1252');
  const count = (pattern: RegExp, text = western): number => text.match(pattern)?.join('').length ?? 0;
  const foreign = count(/\P{ASCII}/gu);
  const japanese = decodeCodePage(sample, 'shift_jis');
  if (count(/[ぁ-ヶ]{2,}/g, japanese) * 6 > foreign && count(/\ufffd/g, japanese) < 2) return 'shift_jis';
  if (count(/\P{ASCII}{4,}/gu) * 2 > foreign) {
    if (count(/[À-ÿ¨¸]/g) > foreign * 0.9) return 'windows-1251';
    // Punctuation and Ukrainian letters lie outside that range. Chinese would put capitals inside the words.
    const cyrillic = decodeCodePage(sample, 'windows-1251');
    const isWords = count(/\p{Ll}\p{Lu}/gu, cyrillic.replace(/\p{ASCII}+/gu, ' ')) * 20 < foreign;
    if (isWords && count(/[А-яЁёІіЇїЄєҐґЎў«»„“”‘’…–—•№]/g, cyrillic) > foreign * 0.95) return 'windows-1251';
    // Chinese would come out as half syllables and half hanja, and has no spaces between its words.
    const korean = decodeCodePage(sample, 'euc-kr');
    const isHangul = count(/[가-힣]/g, korean) > 9 * count(/[\p{Script=Han}\ufffd]/gu, korean);
    return isHangul && /[가-힣] [가-힣]/.test(korean) ? 'euc-kr' : 'gbk';
  }
  if (count(/[a-z][ŸŠŽ‡ˆ\u008d\u008f]/g) * 4 > foreign) return 'macintosh';
  return count(/[a-z][³¹¿][a-z]|[a-z]ì[a-z]|ø[íá]|\bpø|œæ|[a-z]\u009d/g) * 10 > foreign
    ? 'windows-1250'
    : 'windows-1252';
}
