import { TEXT_LIMIT } from './limits.ts';

/** The share of a paste's lines that must hold a mark for it to count as part of their pattern. */
const USUAL_SHARE = 0.9;
const MIN_LINES = 4;
/** Allows for the white space that Telegram trims from each part. */
const TRIM_ALLOWANCE = 50;

/** The desktop app breaks a long text at the best gap anywhere in the second half of a message. */
export const mayContinue = (part: string): boolean => part.length >= TEXT_LIMIT / 2 - TRIM_ALLOWANCE;

/** Two texts that would have fitted into one message were sent as two on purpose. */
export const wasSplit = (part: string, next: string): boolean =>
  part.length + next.length >= TEXT_LIMIT - TRIM_ALLOWANCE;

/**
 * The white space that was lost where an app split a paste, since Telegram trims each message. Some apps cut at the
 * limit and others at the best gap before it, so the pattern of the lines around the cut is tried first.
 */
export function restoreGap(part: string, next: string): string {
  const before = part.split('\n');
  const after = next.split('\n');
  const joinedLine = `${before.pop()}${after.shift()}`;
  const marks = usualMarks([...before.slice(1), ...after].filter((line) => line.trim()));
  const full = part.length >= TEXT_LIMIT;
  const secondHalf = part.slice(part.length / 2);
  const lineBreak = !full && secondHalf.includes('\n\n') ? '\n\n' : '\n';

  if (marks.size === 0) {
    if (full) return '';
    return secondHalf.includes('\n') ? lineBreak : ' ';
  }
  if ([...marks].every(([mark, usual]) => count(joinedLine, mark) >= 2 * usual)) return lineBreak;
  if (count(joinedLine, '\t') < (marks.get('\t') ?? 0)) return '\t';
  return full ? '' : ' ';
}

/** The tabs and punctuation that nearly every line holds, each with how often at least. */
function usualMarks(lines: string[]): Map<string, number> {
  const marks = new Map<string, number>();
  if (lines.length < MIN_LINES) return marks;
  for (const mark of new Set(lines.join('').match(/[\t\p{P}\p{Sm}]/gu))) {
    const counts = lines.map((line) => count(line, mark)).sort((a, b) => b - a);
    const usual = counts[Math.ceil(lines.length * USUAL_SHARE) - 1];
    if (usual) marks.set(mark, usual);
  }
  return marks;
}

const count = (text: string, mark: string): number => text.split(mark).length - 1;
