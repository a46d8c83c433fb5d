import type { Tables } from '../../anki/database.ts';
import type { MediaStore } from '../../anki/media.ts';
import { tooManyCards } from '../../finish.ts';
import type { FileLimits, FileNote } from '../../format.ts';
import type { HtmlText } from '../../html.ts';
import { child, children, type Element, textOf } from '../../markup.ts';
import { asText } from '../../unknown-record.ts';
import type { Contents } from '../app.ts';
import { blank, joinSides } from '../card-text.ts';
import { Collector } from '../collector.ts';
import { fromMnemosyne, type Learning, progressOf } from './common.ts';

/** A fact holds texts by their keys. Each of its cards shows it through a view. */
interface Fact {
  id: string;
  texts: Map<string, string>;
  cards: Card[];
}

interface Card {
  /** Such as `3.1`, or `3::French.1` for a copy of that type. */
  view: string;
  /** A Python dictionary, which has the index of a cloze card's blank. */
  extra: string;
  tags: string[];
  learning: Learning;
}

/** The kinds of entry in a `.cards` file. */
const ENTRY = { card: '6', tag: '10', fact: '16' };
const UNTAGGED = '__UNTAGGED__';

/** A `.cards` file's list of entries. */
export function readCardsFile(root: Element, media: MediaStore, limits: FileLimits): Contents {
  const entries = (type: string): Element[] =>
    children(root, 'log').filter(({ attributes }) => attributes.type === type);
  const tags = new Map(entries(ENTRY.tag).map((tag) => [tag.attributes.o_id, textOf(child(tag, 'name'))]));
  const facts = new Map<string | undefined, Fact>();
  for (const fact of entries(ENTRY.fact)) {
    const id = fact.attributes.o_id ?? '';
    facts.set(id, { id, texts: new Map(children(fact).map((text) => [text.name, textOf(text)])), cards: [] });
  }
  for (const card of entries(ENTRY.card)) {
    const { fact, fact_v: view = '', tags: tagIds = '', gr, e, ac_rp, rt_rp, lps, l_rp, n_rp } = card.attributes;
    facts.get(fact)?.cards.push({
      view,
      extra: card.attributes.extra ?? textOf(child(card, 'extra')),
      tags: tagIds.split(',').map((id) => tags.get(id) ?? ''),
      learning: { grade: gr, easiness: e, learnt: ac_rp, retained: rt_rp, lapses: lps, last: l_rp, next: n_rp },
    });
  }
  return readFacts(facts.values(), new Collector(media), limits);
}

export const isMnemosyneDatabase = (tables: Tables): boolean =>
  ['facts', 'data_for_fact', 'cards', 'tags', 'tags_for_card'].every((table) => tables.has(table));

export function readMnemosyneDatabase(tables: Tables, limits: FileLimits): Contents {
  if (tables.hasMoreRows('cards', limits.importCards)) throw tooManyCards(limits.importCards + 1, limits, true);
  const facts = new Map<unknown, Fact>();
  for (const { _id, id } of tables.rows('facts', '*')) facts.set(_id, { id: asText(id), texts: new Map(), cards: [] });
  for (const { _fact_id, key, value } of tables.rows('data_for_fact', '*'))
    facts.get(_fact_id)?.texts.set(asText(key), asText(value));
  const cards = new Map<unknown, Card>();
  for (const row of tables.rows('cards', '*')) {
    const { grade, easiness, acq_reps: learnt, ret_reps: retained, lapses, last_rep: last, next_rep: next } = row;
    const card: Card = {
      view: asText(row.fact_view_id),
      extra: asText(row.extra_data),
      tags: [],
      learning: { grade, easiness, learnt, retained, lapses, last, next },
    };
    cards.set(row._id, card);
    facts.get(row._fact_id)?.cards.push(card);
  }
  const tags = new Map([...tables.rows('tags', '*')].map(({ _id, name }) => [_id, asText(name)]));
  for (const { _card_id, _tag_id } of tables.rows('tags_for_card', '*'))
    cards.get(_card_id)?.tags.push(tags.get(_tag_id) ?? '');
  return readFacts(facts.values(), new Collector(), limits);
}

/** A card's first tag is its deck, as tags are how Mnemosyne divides a collection. */
function readFacts(facts: Iterable<Fact>, collector: Collector, limits: FileLimits): Contents {
  for (const { id, texts, cards } of facts) {
    const [first] = cards;
    if (!first) continue;
    const side = (...keys: string[]): HtmlText =>
      joinSides(keys.map((key) => fromMnemosyne(texts.get(key) ?? '', limits)));
    const [deck, ...tags] = first.tags.filter((tag) => tag !== '' && tag !== UNTAGGED);
    const details = (guid: string, own: Card[], ordOf: (card: Card) => number): Partial<FileNote> => {
      const progress = own.flatMap((card) => progressOf(card.learning, ordOf(card)));
      return { deck, tags, guid: guid || undefined, ...(progress.length > 0 && { progress }) };
    };
    const isSecond = ({ view }: Card): boolean => view.endsWith('.2');
    const addCloze = (key: string, own: Card[], back: HtmlText, guid: string): void => {
      const front = fromMnemosyne(withBlanks(texts.get(key) ?? ''), limits);
      collector.add(front, back, {
        kind: 'cloze',
        ...details(guid, own, ({ extra }) => Number(/'index': (\d+)/.exec(extra)?.[1] ?? 0)),
      });
    };
    const type = /^\d+/.exec(first.view)?.[0];
    if (type === '1' || type === '2' || type === '3') {
      const kind = cards.some(isSecond) ? 'reversed' : 'plain';
      const [back, remark] = type === '3' ? [side('m_1'), side('p_1', 'n')] : [side('b'), side()];
      const rest = {
        kind,
        remark: remark.text || undefined,
        ...details(id, cards, (card) => Number(isSecond(card))),
      } as const;
      collector.add(side('f'), { ...back, media: [...back.media, ...remark.media] }, rest);
    } else if (type === '5') addCloze('text', cards, side(), id);
    else if (type === '6') {
      const sentence = fromMnemosyne((texts.get('f') ?? '').replace(CLOZE, '$1'), limits);
      const recognition = cards.filter((card) => !isSecond(card));
      if (recognition.length > 0)
        collector.add(
          sentence,
          side('p_1', 'm_1', 'n'),
          details(id, recognition, () => 0),
        );
      if (texts.get('f')?.includes('[')) addCloze('f', cards.filter(isSecond), side('p_1', 'm_1', 'n'), `${id}:1`);
    } else collector.leaveOut('other', side(...texts.keys()).text);
  }
  return collector.contents();
}

/** `[answer]` or `[answer:hint]`. */
const CLOZE = /(?<!\\)\[([^[\]:]+)(?::([^[\]]*))?\]/g;

function withBlanks(text: string): string {
  let number = 0;
  return text.replace(CLOZE, (_, answer: string, hint?: string) => blank(++number, answer, hint));
}
