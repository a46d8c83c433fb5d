import type { Screen } from '../../../engine/screen.ts';
import { button } from '../../../protocol/actions.ts';
import { formatNumber, formatPercent, lines, type Localizable, paragraphs, t } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import type { Fit } from '../optimizer/fit.ts';

function screen(text: Localizable, canReset = false): Screen {
  const buttons = [
    [canReset && button(t('optimize-button-reset'), 'optimize off'), button(t('button-back'), 'resume')],
  ];
  return { text, buttons, keepsPreviousButtons: true };
}

export const tooFewReviewsScreen = (reviews: number, needed: number): Screen =>
  screen(lines(t('optimize-too-few', { missing: needed - reviews, reviews, needed }), t('optimize-review-explained')));

/** `isFitted` is whether the account uses fitted parameters, from this run or an earlier one. */
export function fitScreen(
  { isBetter, trainingSize, holdoutSize, remembered, current, fitted }: Fit,
  isFitted: boolean,
): Screen {
  const gain = formatNumber(1 - fitted.logLoss / current.logLoss, { style: 'percent', minimumFractionDigits: 1 });
  return screen(
    paragraphs(
      lines(
        bold(isBetter ? t('optimize-adopted') : t('optimize-rejected')),
        t('optimize-method', { fitted: trainingSize, tried: holdoutSize }),
      ),
      t('optimize-comparison', {
        remembered: formatPercent(remembered),
        current: formatPercent(current.expected),
        fitted: formatPercent(fitted.expected),
      }),
      isBetter ? t('optimize-gain', { percent: gain }) : t('optimize-no-gain'),
    ),
    isFitted,
  );
}

export const standardScheduleScreen = (wasFitted: boolean): Screen =>
  screen(wasFitted ? t('optimize-reset') : t('optimize-already-standard'));
