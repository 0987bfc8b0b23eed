import { refuse } from "../model/errors";

const CHUNK_BYTES = 1 << 18;
/** This many more bad characters than good ones show that a file is not UTF-8. */
const ENOUGH_CHARACTERS = 100;

/** The text of a file, a piece at a time, so that a large file is never one string. */
function* pieces(bytes: Uint8Array, encoding: string, fatal = false): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal });
  // Node 20 decodes windows-1252 correctly only when streaming.
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    yield decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
  yield decoder.decode();
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    for (const piece of pieces(bytes, "utf-8", true)) void piece;
    return true;
  } catch {
    return false;
  }
}

/** UTF-8 with a few other bytes has no right reading, and Windows-1252 would garble every accent in it. */
function checkNotMixed(bytes: Uint8Array, name: string): void {
  let balance = 0;
  let firstBadLine = 0;
  let line = 1;
  for (const piece of decode(bytes, "utf-8")) {
    for (const [character] of piece.matchAll(/[\n\x80-\uffff]/g)) {
      if (character === "\n") line++;
      else balance += character === "\ufffd" ? -1 : 1;
      if (character === "\ufffd") firstBadLine ||= line;
    }
    if (balance < -ENOUGH_CHARACTERS) break;
  }
  if (balance >= 0 || (bytes[0] === 0xef && bytes[1] === 0xbb)) {
    refuse(`${name} is UTF-8, but line ${firstBadLine} has a character that is not. Retype it, and save as CSV UTF-8.`);
  }
}

export function encodingOf(bytes: Uint8Array, name: string): string {
  const head = bytes.subarray(0, 1024);
  const zerosAt = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  const oneSided = Math.min(even, odd) * 4 < Math.max(even, odd);
  if (even + odd > 0 && !oneSided)
    refuse(`${name} is not a text or xlsx file that can be read. Save it as CSV UTF-8 or xlsx.`);
  if ((head[0] === 0xff && head[1] === 0xfe) || odd > head.length / 4) return "utf-16le";
  if ((head[0] === 0xfe && head[1] === 0xff) || even > head.length / 4) return "utf-16be";
  if (isUtf8(bytes)) return "utf-8";
  checkNotMixed(bytes, name);
  return "windows-1252";
}

/** The text in pieces, with every line ending in "\n". */
export function* decode(bytes: Uint8Array, encoding: string): Generator<string> {
  let afterReturn = false;
  for (const piece of pieces(bytes, encoding)) {
    yield (afterReturn && piece[0] === "\n" ? piece.slice(1) : piece).replace(/\r+\n?/g, (ends) =>
      ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length),
    );
    afterReturn = piece.endsWith("\r");
  }
}
