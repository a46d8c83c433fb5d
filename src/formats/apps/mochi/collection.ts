import { ordinals } from '../../../lib/notes/card-sides.ts';
import { DAY_MS, type Progress } from '../../../lib/notes/progress.ts';
import { t } from '../../../protocol/phrase.ts';
import { FileError } from '../../../protocol/refusal.ts';
import type { MediaStore } from '../../anki/media.ts';
import type { FileLimits } from '../../format.ts';
import { plausibleProgress } from '../../plausible.ts';
import { asList, asNumber, asRecord, asText, type UnknownRecord } from '../../unknown-record.ts';
import type { Contents, JsonApp } from '../app.ts';
import { Collector } from '../collector.ts';
import { readCard } from './card.ts';
import { fromTransit } from './transit.ts';

const RATING = { forgot: 1, remembered: 3 };
const FIELD = /<<([^<>\n]{1,200})>>/g;

const records = (value: unknown): UnknownRecord[] => asList(value).map(asRecord);

/** The `data.json` of a `.mochi` archive, sent alone. */
export const mochiJson: JsonApp = {
  format: 'mochi',
  recognises: (value) =>
    '~:decks' in asRecord(value) || (asList(value)[0] === '^ ' && asList(value).includes('~:decks')),
  read: (value, { limits }) => readMochi(fromTransit(value), limits),
};

/** Cards stand in their decks, or beside them with a deck's id. */
export function readMochi(
  value: unknown,
  limits: FileLimits,
  media?: MediaStore,
): Required<Omit<Contents, 'emptyDecks'>> {
  const collection = asRecord(value);
  const collector = new Collector(media);
  if (collection.version === undefined && collection['schema/version'] === undefined) return collector.contents();
  const decks = new Map<unknown, UnknownRecord>(records(collection.decks).map((deck) => [deck.id ?? deck, deck]));
  const templates = new Map(records(collection.templates).map((template) => [template.id, template]));
  const cards = [
    ...[...decks.values()].flatMap((deck) => records(deck.cards).map((card) => ({ card, deck }))),
    ...records(collection.cards).map((card) => ({ card, deck: decks.get(card['deck-id']) })),
  ];
  // Other programs have a `data.json` with a version and cards too.
  if (!cards.some(({ card }) => 'content' in card || 'template-id' in card)) return collector.contents();
  const budget = { left: limits.unpackedBytes };
  let trashed = 0;
  for (const { card, deck } of cards) {
    const path: UnknownRecord[] = [];
    for (
      let each = deck;
      each && path.length < limits.nesting && !path.includes(each);
      each = decks.get(each['parent-id'])
    )
      path.unshift(each);
    if ([card, ...path].some((item) => item['trashed?'])) {
      trashed++;
      continue;
    }
    const template = card['template-id'] ? templates.get(card['template-id']) : undefined;
    const { kind: written, front, back } = readCard(template ? filledIn(template, card, budget) : asText(card.content));
    const kind =
      written === 'plain' && (card['review-reverse?'] ?? deck?.['review-reverse?']) === true ? 'reversed' : written;
    const progress = ordinals({ kind, front: front.text }).flatMap((ord) => {
      const own =
        kind === 'reversed' && ord === 1
          ? card['reverse-reviews']
          : (asRecord(card['cloze/reviews'])[ord + 1] ?? card.reviews);
      return progressOf(records(own), ord, Boolean(card['archived?']));
    });
    collector.add(front, back, {
      kind,
      deck: path.map(({ name }) => asText(name)).join('::') || undefined,
      guid: asText(card.id) || undefined,
      tags: [...asList(card.tags), ...asList(card['manual-tags'])].map(asText),
      ...(progress.length > 0 && { progress }),
    });
  }
  if (trashed > 0) collector.problems.push({ message: t('read-mochi-trashed', { count: trashed }), minor: true });
  return collector.contents();
}

/** `<< Name >>` shows a field. `<<#Name>>…<</Name>>` shows its text if the field is filled, and `^` if it is not. */
function filledIn(template: UnknownRecord, card: UnknownRecord, budget: { left: number }): string {
  const spend = (text: string): string => {
    budget.left -= text.length + 1;
    if (budget.left < 0) throw new FileError(t('read-anki-too-much-text'));
    return text;
  };
  const values = asRecord(card.fields);
  const fields = new Map(
    Object.entries(asRecord(template.fields)).map(([id, field]) => [
      spend(asText(asRecord(field).name)).trim(),
      asText(asRecord(values[id]).value),
    ]),
  );
  const shown: boolean[] = [];
  const parts = spend(asText(template.content))
    .split(FIELD)
    .map((part, at) => {
      const isShown = shown.at(-1) ?? true;
      if (at % 2 === 0) return isShown ? part : '';
      const [, sign, name = ''] = /^([#^/]?)(.*)/.exec(part.trim()) ?? [];
      const value = fields.get(name.trim()) ?? '';
      if (sign === '/') shown.pop();
      else if (sign) shown.push(isShown && (value !== '' && value !== 'false') === (sign === '#'));
      return sign || !isShown ? '' : spend(value);
    });
  return parts.join('');
}

function progressOf(reviews: UnknownRecord[], ord: number, suspended: boolean): Progress[] {
  const timeOf = (value: unknown): number => asNumber(value) ?? Date.parse(asText(value));
  const last = reviews.toSorted((a, b) => timeOf(a.date) - timeOf(b.date)).at(-1);
  if (!last) return suspended ? [{ ord, suspended }] : [];
  const history = reviews.map((review) => ({
    at: timeOf(review.date),
    rating: review['remembered?'] ? RATING.remembered : RATING.forgot,
    interval: review.interval,
  }));
  const due = Math.floor(timeOf(last.due) / DAY_MS);
  return [
    plausibleProgress({
      ord,
      due,
      interval: last.interval,
      lastReview: timeOf(last.date),
      reps: reviews.length,
      history,
      suspended: suspended || undefined,
    }),
  ];
}
