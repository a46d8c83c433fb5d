import { faultOf } from '../checks.ts';
import type { Draft } from '../draft.ts';
import { languageOf } from '../languages/index.ts';
import { other } from '../languages/other.ts';
import { leansOnPrevious } from '../standing-alone.ts';
import { lengthInWords } from '../words.ts';
import type { Line } from './pieces.ts';
import type { NotesCard } from './requests.ts';
import { holdsAnswer, questionShare, unsupportedIn } from './support.ts';

/** A sentence that opens with "It" has its subject this many lines back at most. */
const LINES_OF_CONTEXT = 2;

/** Fewer words with a full stop are more likely a list's item than a sentence. */
const MIN_SENTENCE_WORDS = 5;

const isSentence = ({ text, isHeading }: Line): boolean =>
  !isHeading && /[.!。！]$/.test(text) && lengthInWords(text) >= MIN_SENTENCE_WORDS;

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

const textOf = (lines: readonly Line[]): string => lines.map(({ text }) => text).join('\n');

/** The draft for a model's card, if the lines that it points at exist and bear it out, and it is fit to study. */
export function verifiedDraft(
  { question, answer, lines: numbers }: NotesCard,
  lines: readonly Line[],
): Draft | undefined {
  const pointedAt = [...new Set(numbers)].map((number) => number - 1).sort((a, b) => a - b);
  if (pointedAt.some((index) => !lines[index])) return undefined;
  const language = languageOf(passageOf(lines, pointedAt)) ?? languageOf(textOf(lines)) ?? other;
  const headings = textOf(lines.filter(({ isHeading }) => isHeading));
  const fitOf = (text = ''): number => questionShare(question, `${headings}\n${text}`, language);
  const hasAnswer = ({ text }: Line): boolean => holdsAnswer(text, answer, language);

  // Pointing at many lines must not let a question from one of them take its answer from another.
  const [stating] = pointedAt
    .filter((index) => lines[index] && isSentence(lines[index]) && hasAnswer(lines[index]))
    .sort((a, b) => fitOf(lines[b]?.text) - fitOf(lines[a]?.text));
  const standsAlone = stating !== undefined && !leansOnPrevious(lines[stating]?.text ?? '', language);
  const reach = standsAlone ? 0 : LINES_OF_CONTEXT;
  const cited = pointedAt.filter((index) => stating === undefined || (index <= stating && index >= stating - reach));
  const first = cited.find((index) => !lines[index]?.isHeading);
  if (first === undefined) return undefined;

  const passage = passageOf(lines, cited);
  const before = textOf(lines.slice(Math.max(0, (stating ?? first) - reach), first));
  if (unsupportedIn(question, answer, { passage, context: `${headings}\n${before}`, language })) return undefined;
  const fit = fitOf(`${before}\n${passage}`);
  if (lines.some((line) => fitOf(line.text) > fit && !hasAnswer(line))) return undefined;
  // What the notes only report as a mistake is not a fact, and neither is a course's timetable.
  if (language.denial.test(passage) || language.admin.test(passage)) return undefined;

  const { block, page } = lines[first] ?? {};
  const draft: Draft = { kind: 'plain', front: question, back: answer, passage, block, page, madeBy: 'model' };
  return faultOf(draft, language) ? undefined : draft;
}
