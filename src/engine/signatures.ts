import type { TextSearch } from '../language/context';

// A text's signature is 128 bits: which letters and digits it has, and which runs of three characters, hashed.
// A text can hold another only if it has all of that one's bits. Latin-1 letters count alike in either case.

const BITS = 128;
const PLAIN_CHARACTERS = 'abcdefghijklmnopqrstuvwxyz0123456789';
/** Set for every other character. It tells nothing, but spares a branch. */
const OTHER_BIT = PLAIN_CHARACTERS.length;
const FIRST_RUN_BIT = OTHER_BIT + 1;

const LOWER_CODES = Uint8Array.from({ length: 256 }, (_, code) =>
  String.fromCharCode(code).toLowerCase().charCodeAt(0),
);
const CHARACTER_BITS = LOWER_CODES.map((code) => {
  const place = PLAIN_CHARACTERS.indexOf(String.fromCharCode(code));
  return place < 0 ? OTHER_BIT : place;
});

/** For each bit of a signature, a row with one word for each 32 texts. A search reads only the rows it needs. */
export type Signatures = Int32Array;

export function emptySignatures(textCount: number): Signatures {
  return new Int32Array(Math.ceil(textCount / 32) * BITS);
}

function bitOfRun(run: number): number {
  const hash = Math.imul(run, 0x9e3779b1) >>> 16;
  return FIRST_RUN_BIT + ((hash * (BITS - FIRST_RUN_BIT)) >>> 16);
}

/** Zeros count as standing around the text, so that its start and its end are runs too, where they are wanted. */
export function sign(
  signatures: Signatures,
  number: number,
  text: string,
  atStart = true,
  atEnd = true,
): void {
  const rowLength = signatures.length / BITS;
  const column = number >>> 5;
  const bit = 1 << number;
  const firstRun = atStart ? 0 : 2;
  let run = 0;
  for (let place = 0; place < text.length; place++) {
    const code = text.charCodeAt(place);
    // Shifted thrice, a character has left the 32 bits.
    run = (run << 11) ^ (code < 256 ? (LOWER_CODES[code] as number) : code);
    const ofCharacter = (code < 256 ? (CHARACTER_BITS[code] as number) : OTHER_BIT) * rowLength + column;
    signatures[ofCharacter] = (signatures[ofCharacter] as number) | bit;
    if (place < firstRun) continue;
    const ofRun = bitOfRun(run) * rowLength + column;
    signatures[ofRun] = (signatures[ofRun] as number) | bit;
  }
  if (!atEnd || text.length < firstRun) return;
  const ofEnd = bitOfRun(run << 11) * rowLength + column;
  signatures[ofEnd] = (signatures[ofEnd] as number) | bit;
}

export function bitsNeededFor(text: string, { atStart, atEnd = false }: TextSearch): number[] {
  const signatures = emptySignatures(1);
  sign(signatures, 0, text, atStart, atEnd);
  const needed: number[] = [];
  for (let bit = 0; bit < BITS; bit++) if (signatures[bit] !== 0) needed.push(bit);
  return needed;
}

/** Whether the bits alone tell which texts hold this one, in either case. */
export function hasOwnBit(text: string): boolean {
  return text.length === 1 && PLAIN_CHARACTERS.includes(text);
}

/** Puts the numbers of the texts that have all the needed bits into `numbers`, and says how many they are. */
export function listCandidates(
  signatures: Signatures,
  needed: readonly number[],
  numbers: Int32Array,
): number {
  const rowLength = signatures.length / BITS;
  let count = 0;
  for (let column = 0; column < rowLength; column++) {
    let bits = -1;
    for (let place = 0; place < needed.length; place++) {
      bits &= signatures[(needed[place] as number) * rowLength + column] as number;
    }
    for (; bits !== 0; bits &= bits - 1) numbers[count++] = column * 32 + 31 - Math.clz32(bits & -bits);
  }
  return count;
}
