import type { Problem } from '../../../formats/format.ts';
import { button } from '../../../protocol/actions.ts';
import { lines, type Localizable, paragraphs, quoted, t } from '../../../protocol/phrase.ts';
import { Refusal } from '../../../protocol/refusal.ts';
import { shortenText } from '../../files/shorten-text.ts';

const PROBLEMS_SHOWN = 2;
const MAX_MESSAGE_LENGTH = 200;

/** What could not be read, briefly, the serious problems first. */
export function problemLines(problems: readonly Problem[]): Localizable {
  const ranked = problems.toSorted((a, b) => Number(a.minor === true) - Number(b.minor === true));
  return lines(
    ...ranked.slice(0, PROBLEMS_SHOWN).map(({ message }) => shortenText(message, MAX_MESSAGE_LENGTH)),
    ranked.length > PROBLEMS_SHOWN && t('import-more-remarks', { count: ranked.length - PROBLEMS_SHOWN }),
  );
}

export function noDrafts(problems: readonly Problem[], chapter?: string): Refusal {
  if (chapter !== undefined) return new Refusal(t('make-nothing-in-chapter', { chapter: quoted(chapter) }));
  const serious = problems.filter(({ minor }) => !minor);
  const text = paragraphs(lines(t('make-nothing-found'), problemLines(serious)), t('make-what-works'));
  return new Refusal(text, { buttons: [[button(t('button-back'), 'resume'), button(t('button-help'), 'help make')]] });
}
