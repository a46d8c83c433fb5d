import { BOLD_LINE } from '../document/document.ts';
import type { Entry } from './entries.ts';
import { type Alphabet, ALPHABETS, DIGITS, isLettered, type Label, placeIn } from './labels.ts';
import { shapedAnswerOf } from './statements.ts';

/** The options of one question. */
export interface Run {
  /** Where each option starts among the entries. */
  starts: number[];
  /** `bare` options are lines with no label at all. */
  kind: Label['kind'] | 'bare';
  form: string;
  alphabet?: Alphabet;
}

export const MAX_OPTIONS = 10;
/** The lines of text that may stand between two options. Code does not count. */
const MAX_WRAPPED_LINES = 8;
/** Lines that merely start with “A” and “B” could be chance, unless an answer stands beside them. */
const MIN_LOOSE_OPTIONS = 3;
/** With this many answers, a word that always has the same letter after it labels something else, such as a level. */
const MIN_VARIED_ANSWERS = 5;

export const lastOf = ({ starts }: Run): number => starts.at(-1) ?? 0;

function endsRun({ answer, opening, isDivider, line }: Entry, isNext: boolean): boolean {
  if (isNext) return false;
  const isHeading = (line.heading ?? BOLD_LINE) < BOLD_LINE;
  return answer !== undefined || isDivider === true || isHeading || (opening !== undefined && opening.kind !== 'word');
}

function letteredRun(entries: Entry[], from: number, alphabet: Alphabet): number[] {
  const starts = [from];
  const first = entries[from]?.label;
  const seen = new Set([0]);
  for (let at = from + 1, wrapped = 0; wrapped <= MAX_WRAPPED_LINES && starts.length < MAX_OPTIONS; at++) {
    const entry = entries[at];
    if (!entry || entry.fold !== entries[from]?.fold) break;
    const { label } = entry;
    const place = isLettered(label) ? placeIn(alphabet, label.sign) : -1;
    if (place === 0 && (label?.kind === 'letter' || first?.kind === 'loose')) break;
    // A label that is skipped, repeated or out of order still belongs, where it is written like the others.
    const isNear =
      label?.kind === 'letter' && label.form === first?.form && wrapped === 0 && place <= starts.length + 2;
    const isOption = place > 0 && ((place === starts.length && !seen.has(place)) || isNear);
    if (endsRun(entry, isOption)) break;
    if (isOption) {
      starts.push(at);
      seen.add(place);
      wrapped = 0;
    } else if (!entry.line.code) wrapped++;
  }
  return seen.has(1) || seen.size > 2 ? starts : [];
}

function boxedRun(entries: Entry[], from: number): number[] {
  const starts = [from];
  for (let at = from + 1; at < entries.length; at++) {
    const entry = entries[at] as Entry;
    const isBox = entry.label?.kind === 'box';
    if (endsRun(entry, isBox)) break;
    if (isBox) starts.push(at);
    // Text that is not indented under an option is the next question, unless it only leads to that option's code.
    const isAfterText = !isBox && !entry.line.code && entry.indent <= (entries[from]?.indent ?? 0);
    if (isAfterText && !/^!\[|^<img/.test(entry.text) && (entry.isApart || /[?？:]$/.test(entry.text))) break;
  }
  return starts;
}

function runAt(entries: Entry[], at: number, minLoose: number): Run | undefined {
  const { label } = entries[at] ?? {};
  if (label?.kind === 'box') return { starts: boxedRun(entries, at), kind: 'box', form: label.form };
  if (!isLettered(label)) return undefined;
  const runs = ALPHABETS.filter((alphabet) => placeIn(alphabet, label.sign) === 0).map((alphabet): Run => ({
    starts: letteredRun(entries, at, alphabet),
    kind: 'letter',
    form: label.form,
    alphabet,
  }));
  const [run] = runs.sort((a, b) => b.starts.length - a.starts.length);
  if (label.kind !== 'loose' || !run) return run;
  const isWrapped = lastOf(run) - at >= run.starts.length * 2;
  const isAnswered = !!entries[at - 1]?.answer || !!entries[lastOf(run) + 1]?.answer;
  const isShown = isAnswered && lastOf(run) === at + 1;
  return (run.starts.length < minLoose && !isShown) || isWrapped ? undefined : run;
}

/** Options that are lettered or have boxes, and so show where a question is. */
export function findRuns(entries: Entry[], minLoose = MIN_LOOSE_OPTIONS): Run[] {
  const runs: Run[] = [];
  for (let at = 0; at < entries.length; at++) {
    const run = runAt(entries, at, minLoose);
    if (!run || run.starts.length < 2) continue;
    runs.push(run);
    at = lastOf(run);
  }
  return runs;
}

/** The last numbered or bulleted list in a stretch. Only an answer or a mark can show that it holds options. */
export function listedRun(entries: Entry[], from: number, to: number): Run | undefined {
  let run: Run | undefined;
  for (let at = from; at < to; at++) {
    const { label, indent } = entries[at] as Entry;
    if (label?.kind !== 'number' && label?.kind !== 'bullet') continue;
    const place = placeIn(DIGITS, label.sign);
    if (run && indent > (entries[lastOf(run)]?.indent ?? 0) + 1) continue;
    if (run?.kind === label.kind && (label.kind === 'bullet' || place === run.starts.length)) run.starts.push(at);
    else if (place <= 0)
      run = { starts: [at], kind: label.kind, form: label.form, alphabet: place ? undefined : DIGITS };
  }
  return run && run.starts.length > 1 && run.starts.length <= MAX_OPTIONS ? run : undefined;
}

/** Finds the answers of a bank whose word for “answer” is not known: it recurs below the options, before a label. */
export function learnAnswerWord(entries: Entry[], runs: Run[]): void {
  const byWord = new Map<string, { entry: Entry; value: string }[]>();
  for (const [at, run] of runs.entries()) {
    const below = entries.slice(lastOf(run) + 1, runs[at + 1]?.starts[0]);
    if (below.some(({ answer }) => answer)) continue;
    for (const entry of below) {
      const shaped = entry.line.code ? undefined : shapedAnswerOf(entry.text);
      if (!shaped || /^(?:your|my|selected|user|我的|你的)|level|grade|difficulty/.test(shaped.word)) continue;
      const lines = byWord.get(shaped.word) ?? [];
      lines.push({ entry, value: shaped.value });
      byWord.set(shaped.word, lines);
    }
  }
  const words = [...byWord.values()].filter(
    (lines) =>
      lines.length >= runs.length / 2 &&
      (lines.length < MIN_VARIED_ANSWERS || lines.some(({ value }) => value !== lines[0]?.value)),
  );
  // With two such words, either could be the answer.
  if (words.length !== 1) return;
  for (const { entry, value } of words.flat())
    Object.assign(entry, { answer: value, label: undefined, opening: undefined });
}
