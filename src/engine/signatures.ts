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

/** For each 32 texts, one word for each bit of a signature. */
export type Signatures = Int32Array;

export function emptySignatures(textCount: number): Signatures {
  return new Int32Array(Math.ceil(textCount / 32) * BITS);
}

/** Two zeros count as standing before the text, so that its start is a run too. Runs that end before `from` are left out. */
export function sign(signatures: Signatures, number: number, text: string, from = 0): void {
  const block = (number >>> 5) * BITS;
  const bit = 1 << number;
  let run = 0;
  for (let place = 0; place < text.length; place++) {
    const code = text.charCodeAt(place);
    // Shifted thrice, a character has left the 32 bits.
    run = (run << 11) ^ (code < 256 ? (LOWER_CODES[code] as number) : code);
    const ofCharacter = block + (code < 256 ? (CHARACTER_BITS[code] as number) : OTHER_BIT);
    signatures[ofCharacter] = (signatures[ofCharacter] as number) | bit;
    if (place < from) continue;
    const hash = Math.imul(run, 0x9e3779b1) >>> 16;
    const ofRun = block + FIRST_RUN_BIT + ((hash * (BITS - FIRST_RUN_BIT)) >>> 16);
    signatures[ofRun] = (signatures[ofRun] as number) | bit;
  }
}

export function bitsNeededFor(text: string, atStart: boolean): number[] {
  const signatures = emptySignatures(1);
  sign(signatures, 0, text, atStart ? 0 : 2);
  return [...signatures.keys()].filter((bit) => signatures[bit] !== 0);
}

/** Whether the bits alone tell which texts hold this one, in either case. */
export function hasOwnBit(text: string): boolean {
  return text.length === 1 && PLAIN_CHARACTERS.includes(text);
}

/** One bit for each of the 32 texts from `first` on, set where it has all the needed bits. */
export function candidatesFrom(signatures: Signatures, first: number, needed: readonly number[]): number {
  const block = (first >>> 5) * BITS;
  let candidates = -1;
  for (let place = 0; place < needed.length; place++) {
    candidates &= signatures[block + (needed[place] as number)] as number;
  }
  return candidates;
}
