import { faultOf } from '../checks.ts';
import type { Draft } from '../draft.ts';
import { languageOf } from '../languages/index.ts';
import type { Line } from './pieces.ts';
import type { NotesCard } from './requests.ts';
import { unsupportedIn } from './support.ts';

/** A sentence that opens with "It" has its subject this many lines back at most. */
const LINES_OF_CONTEXT = 2;

/** The lines as the notes have them: neighbours keep the space between them, and the others go on new lines. */
function passageOf(lines: readonly Line[], cited: readonly number[]): string {
  return cited
    .map((index, at) => {
      const { text = '', gap = '\n' } = lines[index] ?? {};
      if (at === 0) return text;
      return (cited[at - 1] === index - 1 ? gap : '\n') + text;
    })
    .join('');
}

/** The draft for a model's card, if the lines that it points at exist and bear it out, and it is fit to study. */
export function verifiedDraft(
  { question, answer, lines: numbers }: NotesCard,
  lines: readonly Line[],
): Draft | undefined {
  const cited = [...new Set(numbers)].map((number) => number - 1).sort((a, b) => a - b);
  if (cited.some((index) => !lines[index])) return undefined;
  const first = cited.find((index) => !lines[index]?.isHeading);
  if (first === undefined) return undefined;

  const passage = passageOf(lines, cited);
  const context = lines
    .slice(0, first)
    .filter(({ isHeading }, index) => isHeading || index >= first - LINES_OF_CONTEXT)
    .map(({ text }) => text)
    .join('\n');
  const language = languageOf(passage) ?? languageOf(lines.map(({ text }) => text).join(' '));
  if (unsupportedIn(question, answer, { passage, context, language })) return undefined;
  // What the notes only report as a mistake is not a fact, and neither is a course's timetable.
  if (language?.denial.test(passage) || language?.admin.test(passage)) return undefined;

  const { block, page } = lines[first] ?? {};
  const draft: Draft = { kind: 'plain', front: question, back: answer, passage, block, page, madeBy: 'model' };
  return faultOf(draft, language) ? undefined : draft;
}
