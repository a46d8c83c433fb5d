import * as z from 'zod';
import { allDecks, type Deck, withSubdecks } from '../../collection/decks.ts';
import { command, type Context, type Outcome } from '../../engine/command.ts';
import { ask } from '../../engine/forms.ts';
import { redraw } from '../../engine/navigate.ts';
import type { Screen } from '../../engine/screen.ts';
import type { Day } from '../../lib/notes/progress.ts';
import { parseDate } from '../../lib/time/dates.ts';
import { button } from '../../protocol/actions.ts';
import { quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { timeProblem } from '../../protocol/time-phrases.ts';
import { forecastExam } from '../../study/exam/forecast.ts';
import { setExam } from '../../study/exam/plan.ts';
import { DECK, findDeck, namedOrOpenDeck, pickDeck, splitDeck } from '../browse/deck-argument.ts';
import { examScreen } from './screens/exam.ts';

const MAX_DAYS_AHEAD = 730;
const SUGGESTED_DATES = [
  { label: t('exam-button-one-week'), date: 'in 1 week' },
  { label: t('exam-button-two-weeks'), date: 'in 2 weeks' },
  { label: t('exam-button-one-month'), date: 'in 1 month' },
];
const OFF = /^(?:off|none|cancel)$/i;

const isDate = (text: string, today: Day): boolean => OFF.test(text) || 'day' in parseDate(text, today);

/** Reads `DECK DATE`, where either may be left out. */
async function deckAndDate(ctx: Context, text = '', date?: string): Promise<{ deck?: Deck; date: string }> {
  if (date !== undefined) return { deck: await namedOrOpenDeck(ctx, text), date };
  const { deck, tail } = await splitDeck(ctx, text);
  const open = await namedOrOpenDeck(ctx);
  // In an open deck, the 1 of "1 June" is no deck's number.
  if (open && isDate(text, ctx.today) && !(deck && isDate(tail, ctx.today))) return { deck: open, date: text };
  if (deck) return { deck, date: tail };
  if (!text || isDate(text, ctx.today)) return { deck: open, date: text };
  const words = text.split(/\s+/);
  const dateAt = words.findIndex((_, index) => isDate(words.slice(index).join(' '), ctx.today));
  return { deck: await findDeck(ctx, dateAt < 0 ? text : words.slice(0, dateAt).join(' ')), date: '' };
}

function examDayOf({ today }: Context, deck: Deck, text: string): Day {
  const parsed = parseDate(text, today);
  if ('problem' in parsed) throw new Refusal(timeProblem(parsed.problem));
  if (parsed.day < today) throw new Refusal(t('exam-date-passed'));
  if (parsed.day === today) {
    const buttons = [
      [button(t('exam-button-test'), `test id:${deck.id}`, 'primary'), button(t('button-play'), `play id:${deck.id}`)],
    ];
    throw new Refusal(t('exam-date-today'), { buttons });
  }
  if (parsed.day - today <= MAX_DAYS_AHEAD) return parsed.day;
  throw new Refusal(t('exam-date-too-far'));
}

async function planExam(ctx: Context, deck: Deck, day: Day): Promise<Screen> {
  if (withSubdecks(await allDecks(ctx), deck).every(({ cardCount }) => cardCount === 0)) {
    throw new Refusal(t('exam-deck-empty', { deck: quoted(deck.name) }));
  }
  const broughtForward = await setExam(ctx, deck, day);
  ctx.journal.label = t('exam-step-set', { deck: quoted(deck.name) });
  const forecast = await forecastExam(ctx, deck, day);
  if (forecast.cards === 0) throw new Refusal(t('exam-all-suspended', { deck: quoted(deck.name) }));
  return examScreen(deck, day, ctx.today, forecast, broughtForward);
}

async function dropExam(ctx: Context, deck: Deck): Promise<Outcome> {
  if (deck.examDay === null) throw new Refusal(t('exam-not-set', { deck: quoted(deck.name) }));
  await setExam(ctx, deck, null);
  ctx.journal.label = t('exam-step-drop', { deck: quoted(deck.name) });
  return redraw(ctx, t('exam-dropped', { deck: quoted(deck.name) }));
}

async function showOrAsk(ctx: Context, deck: Deck): Promise<Screen> {
  const { examDay } = deck;
  if (examDay !== null && examDay > ctx.today) {
    return examScreen(deck, examDay, ctx.today, await forecastExam(ctx, deck, examDay));
  }
  const prompt = t('exam-ask-date', { deck: quoted(deck.name) });
  const choices = SUGGESTED_DATES.map(({ label, date }) => button(label, `exam id:${deck.id} ${date}`));
  const fields = [
    { name: 'date', label: t('exam-form-date'), prompt, placeholder: t('exam-form-date-example'), required: true },
  ];
  const text = ctx.message.asks !== 'prompt' && prompt;
  return ask(ctx, { title: t('exam-form-title'), text, fields, values: { deck: `id:${deck.id}` }, buttons: [choices] });
}

export const exam = command({
  name: 'exam',
  usage: 'DECK DATE|off',
  help: t('exam-help'),
  details: t('exam-details'),
  examples: ['exam 1 in 2 weeks', 'exam General knowledge 14 June'],
  views: ['decks', 'cards', 'tags'],
  menus: ['private'],
  args: { deck: DECK, date: { type: z.string().optional(), help: t('exam-argument-date') } },
  async run(ctx, args) {
    const { deck, date } = await deckAndDate(ctx, args.deck, args.date);
    if (!deck) return pickDeck(ctx, 'exam');
    if (!date) return showOrAsk(ctx, deck);
    return OFF.test(date) ? dropExam(ctx, deck) : planExam(ctx, deck, examDayOf(ctx, deck, date));
  },
});
