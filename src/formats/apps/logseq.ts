import { ordinals } from '../../lib/notes/card-sides.ts';
import { DAY_MS, type Progress } from '../../lib/notes/progress.ts';
import { t } from '../../protocol/phrase.ts';
import type { FileLimits } from '../format.ts';
import { isCloze } from '../parse-result.ts';
import { plausibleProgress } from '../plausible.ts';
import { declaredReading, type Reader } from '../readings/reading.ts';
import { toParsedFile } from './app.ts';
import { type Bullet, readBullets, textBeneath } from './bullets.ts';
import { blank, fromMarkdown, joinSides, replaceOutsideCode } from './card-text.ts';
import { Collector } from './collector.ts';

const CARD_TAG = /#card(?:\/[^\s#]+)?(?![\w-])|#?\[\[card(?:\/[^[\]\n]+)?\]\]/gi;
/** `{{cloze answer\\hint}}`, and the numbered blanks of the plug-in for Anki. */
const CLOZE = /\{\{(?:cloze(\d?)|c(\d)) ((?:[^{}]|\{[^{}]*\})+)\}\}/g;
const MAY_BE_LOGSEQ = /#card|\[\[card|\{\{cloze|card-next-schedule::|^[ \t]*tags:: .*card/im;
const PROPERTY = /^([a-z][\w.-]*)::(?: (.*)|$)/i;
const TAG = /(?<=^|\s)#(?:\[\[([^[\]\n]+)\]\]|(\p{L}[^\s#,?]*))(?=[ \t]*(?:#|$))/gmu;
const REFERENCE = /\{\{embed \(\(([\da-f-]{36})\)\) ?\}\}|\(\(([\da-f-]{36})\)\)/g;
/** A reference repeats the start of another block, and so may not make a file grow without bound. */
const MAX_REFERENCE_LENGTH = 500;

interface Block {
  text: string;
  properties: Map<string, string>;
  isTagged: boolean;
}

/** A page of Logseq. A block tagged `#card` asks, and the blocks beneath it answer. */
export const logseqReader: Reader = {
  offer(source) {
    const text = source.text() ?? '';
    if (!MAY_BE_LOGSEQ.test(text)) return [];
    const blocks = new Map(readBullets(text, false).map((bullet) => [bullet, blockOf(bullet)]));
    let collector = readCards(blocks, source.limits);
    if (collector.notes.length === 0) {
      // A block keeps its schedule when its tag is renamed.
      for (const block of blocks.values()) block.isTagged = block.properties.has('card-next-schedule');
      collector = readCards(blocks, source.limits);
      collector.problems.push({ message: t('read-logseq-untagged') });
    }
    // Other programs use the tag too, but do not put the answer in a block beneath it.
    const whole = collector.notes.filter(
      ({ kind, back, media }) => kind === 'cloze' || back !== '' || media.length > 0,
    );
    const isLogseq =
      whole.length > collector.notes.length / 2 ||
      (collector.notes.length > 0 && /^[ \t]*(?:card-repeats|collapsed):: /m.test(text));
    return isLogseq ? [declaredReading(toParsedFile('logseq', collector.contents()))] : [];
  },
};

function blockOf(bullet: Bullet): Block {
  const properties = new Map<string, string>();
  let isLog = false;
  const lines = bullet.text.split('\n').filter((line) => {
    const [, key, value = ''] = PROPERTY.exec(line.trim()) ?? [];
    if (key) properties.set(key.toLowerCase(), value.trim());
    const wasLog = isLog || line.trim() === ':LOGBOOK:';
    isLog = wasLog && line.trim() !== ':END:';
    return !key && !wasLog && !/^\s*(?:#\+(?:BEGIN|END)_|SCHEDULED: <|DEADLINE: <)/.test(line);
  });
  const written = lines.join('\n').replace(/\{\{(?:cards|query)\b[^{}]*\}\}|\[\[\$[\w-]+\]\]/g, '');
  const text = replaceOutsideCode(written, CARD_TAG, () => '');
  const isTagged = text !== written || /(?:^|[\s,[#])card(?:$|[,\]])/.test(properties.get('tags') ?? '');
  return { text: text.replace(/(\^\^|==)(?=\S)([^\n=^]{1,500})\1/g, '$2').trim(), properties, isTagged };
}

/** Logseq hides all of a card's blanks at once. */
const withBlanks = (text: string): string =>
  replaceOutsideCode(text, CLOZE, ([, own, numbered, inside = '']) => {
    const [answer = '', hint] = inside.includes('$') ? [inside] : inside.split('\\\\');
    return blank(Number(own || numbered) || 1, answer, hint);
  });

function readCards(blocks: Map<Bullet, Block>, limits: FileLimits): Collector {
  const collector = new Collector();
  const byId = new Map([...blocks.values()].map(({ properties, text }) => [properties.get('id'), text]));
  const textOf = (bullet: Bullet): string =>
    (blocks.get(bullet)?.text ?? '').replace(
      REFERENCE,
      (whole, embedded?: string, id?: string) => byId.get(embedded ?? id)?.slice(0, MAX_REFERENCE_LENGTH) ?? whole,
    );
  const inCard = new Set<Bullet | undefined>();
  for (const [bullet, { isTagged, properties }] of blocks) {
    const tags: string[] = [];
    const own = withBlanks(textOf(bullet));
    const isCard = isTagged || (own !== textOf(bullet) && !inCard.has(bullet.parent));
    if (isCard || inCard.has(bullet.parent)) inCard.add(bullet);
    if (!isCard || (!bullet.isListed && bullet.children.length === 0)) continue;

    const question = replaceOutsideCode(own, TAG, ([, long, short]) => (tags.push(long ?? short ?? ''), ''));
    let front = fromMarkdown(question.trim() || own);
    let back = fromMarkdown(withBlanks(textBeneath(bullet, limits, textOf)));
    if (isCloze(back.text)) [front, back] = [joinSides([front, back]), fromMarkdown('')];
    const kind = isCloze(front.text) ? 'cloze' : 'plain';
    const progress = ordinals({ kind, front: front.text }).flatMap((ord) => progressOf(properties, ord));
    collector.add(front, back, {
      kind,
      tags,
      line: bullet.line,
      guid: properties.get('id'),
      ...(progress.length > 0 && { progress }),
    });
  }
  return collector;
}

function progressOf(properties: Map<string, string>, ord: number): Progress[] {
  const value = (name: string): string => properties.get(`card-${name}`) ?? '';
  const progress = plausibleProgress({
    ord,
    due: Math.floor(Date.parse(value('next-schedule')) / DAY_MS),
    interval: Math.round(Number.parseFloat(value('last-interval'))),
    ease: value('ease-factor'),
    reps: value('repeats'),
    lastReview: Date.parse(value('last-reviewed')),
  });
  return progress.due === undefined ? [] : [progress];
}
