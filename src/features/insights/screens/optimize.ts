import type { Screen } from '../../../engine/screen.ts';
import { button } from '../../../protocol/actions.ts';
import { lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { counted, formatNumber } from '../../../protocol/words.ts';
import type { Fit } from '../optimizer/fit.ts';

const percent = (share: number): string => `${Math.round(share * 100)}%`;

function screen(text: Localizable, canReset = false): Screen {
  const buttons = [[canReset && button('Use the standard schedule', 'optimize off'), button('Back', 'resume')]];
  return { text, buttons, keepsPreviousButtons: true };
}

export function tooFewReviews(reviews: number, needed: number): Screen {
  return screen(
    lines(
      `I need ${counted(needed - reviews, 'more review')} to fit the schedule to your memory: you have ${formatNumber(reviews)} of ${formatNumber(needed)}.`,
      'A review is an answer to a card that you studied on an earlier day. Until then the standard schedule works well.',
    ),
  );
}

/** `isFitted` is whether the schedule is now a fit, from this time or an earlier one. */
export function fitScreen(
  { isBetter, fittedOn, checkedOn, remembered, current, fitted }: Fit,
  isFitted: boolean,
): Screen {
  const verdict = isBetter ? 'Your schedule now fits your memory' : 'Your schedule stays as it is';
  const gain = ((1 - fitted.logLoss / current.logLoss) * 100).toFixed(1);
  return screen(
    paragraphs(
      lines(
        bold(verdict),
        `I fitted it to ${counted(fittedOn, 'review')}, then tried it on your latest ${formatNumber(checkedOn)}, which it had not seen.`,
      ),
      `You remembered ${percent(remembered)} of those. Your schedule expected ${percent(current.expected)}, and the new fit ${percent(fitted.expected)}.`,
      isBetter
        ? `Card by card, the fit’s error is ${gain}% smaller. Due dates stay as they are, and it applies from each card’s next answer.`
        : 'Card by card, the fit did no better. Try again after a month or two of study.',
    ),
    isFitted,
  );
}

export const standardSchedule = (wasFitted: boolean): Screen =>
  screen(
    wasFitted
      ? 'You are back on the standard schedule. Due dates stay as they are.'
      : 'You are on the standard schedule already.',
  );
