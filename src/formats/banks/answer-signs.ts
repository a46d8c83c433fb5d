import { groupBy } from '../../lib/arrays.ts';
import type { Entry } from './entries.ts';
import { findRuns, lastOf, type Run } from './runs.ts';
import { isOnlySigns } from './statements.ts';

// Some banks open the answer's line with a sign and no word: `^ Lima` above the options, or `= b` below them.

const SIGNED = /^([\p{S}!@%&§]{1,2})\ufe0f? ?(\S.*)$/u;
/** A sign that stands beside the options only once could be chance. */
const MIN_SIGNED_ANSWERS = 2;

interface SignedLine {
  entry: Entry;
  sign: string;
  value: string;
}

interface SignedAnswer extends SignedLine {
  /** The label of the option whose text the line repeats. */
  repeats?: string;
  isLabels: boolean;
}

function signedLine(entry: Entry | undefined): SignedLine | undefined {
  if (!entry || entry.line.code || entry.label || entry.explanation !== undefined) return undefined;
  const [, sign, value] = SIGNED.exec(entry.text) ?? [];
  return sign && value ? { entry, sign, value } : undefined;
}

/** The signed lines directly above and below some options that name one of them. */
function answersBeside(entries: Entry[], run: Run): SignedAnswer[] {
  const options = run.starts.map((at) => entries[at] as Entry);
  return [entries[(run.starts[0] ?? 0) - 1], entries[lastOf(run) + 1]].flatMap((entry) => {
    const line = signedLine(entry);
    if (!line) return [];
    const option = options.find(({ text, label }) => text.slice(label?.length) === line.value);
    const isLabels = isOnlySigns(line.value);
    return option || isLabels ? [{ ...line, repeats: option?.label?.sign, isLabels }] : [];
  });
}

/** Where one sign recurs before an option's text or label, makes an answer of each line that it opens. */
export function learnAnswerSign(entries: Entry[]): void {
  const lines = entries.flatMap((entry) => signedLine(entry) ?? []);
  if (lines.length < MIN_SIGNED_ANSWERS) return;
  const runs = findRuns(entries, 2);
  const beside = runs.flatMap((run) => answersBeside(entries, run));
  const enough = Math.max(MIN_SIGNED_ANSWERS, runs.length / 2);
  const [answers, rival] = [...groupBy(beside, ({ sign }) => sign).values()].filter(({ length }) => length >= enough);
  // With two such signs, either could be the answer's.
  if (!answers || rival) return;
  for (const { entry, sign, value } of lines)
    if (sign === answers[0]?.sign) Object.assign(entry, { answer: value, opening: undefined });
  // Where the answers repeat the options, one that reads `B` is a text too.
  if (answers.filter(({ repeats }) => repeats).length <= answers.filter(({ isLabels }) => isLabels).length) return;
  for (const { entry, repeats } of answers) if (repeats) entry.answer = repeats;
}
