import { ordinals } from '../../lib/notes/card-sides.ts';
import type { NoteKind } from '../../lib/notes/note.ts';
import { DAY_MS } from '../../lib/notes/progress.ts';
import type { FileNote } from '../format.ts';
import type { HtmlText } from '../html.ts';
import { tooDeep } from '../markup.ts';
import { isCloze } from '../parse-result.ts';
import { plausibleProgress } from '../plausible.ts';
import { declaredReading, type Reader } from '../readings/reading.ts';
import { toParsedFile } from './app.ts';
import { blank, joinSides } from './card-text.ts';
import { Collector, textOnly } from './collector.ts';
import { fromOrg, type OrgEntry, readEntries, withoutEmphasis } from './org-text.ts';

/** `[answer]` or `[answer||hint]`, but no tick box, count, date, footnote or index. */
const CLOZE = /(?<![\w\]])\[(?![ Xx-]\]|\d*[/%]\d*\]|\d{4}-\d\d-|fn:)([^[\]]{1,1000})\]/g;
/** `<[answer]>`, a choice of delimiters for subjects that have square brackets of their own. */
const ANGLED_CLOZE = /<\[([^[\]]{1,1000})\]>/g;
/** Older versions had one bar, which formulas have too. */
const HINT_MARK = /\|\||(?<=\p{L}{2})\|(?=\p{L}{2})/u;
/** The types that ask for some of their blanks at a time. The others hide all at once. */
const BLANK_BY_BLANK = /^(?:hide[12]|show[12]|multi)/;
const ANSWER_TITLE =
  /^(?:the )?(?:answers?|a|back|solution|antwort|réponse|respuesta|resposta|risposta|svar|ответ|答案?|答え)\W*$/i;
const GENERIC_TITLE = /^(?:item|card|flashcard|question|q|fact|drill|word|)$/;

const isDrill = ({ tags }: OrgEntry): boolean => tags.includes('drill');
const stemOf = ({ title }: OrgEntry): string => title.toLowerCase().replace(/[\d\s#.:-]+/g, '');

/** Emacs's org-drill. A heading tagged `:drill:` asks, and its subheadings answer. */
export const orgDrillReader: Reader = {
  offer(source) {
    const text = source.text() ?? '';
    const entries = text.includes(':drill:') ? readEntries(text) : [];
    const items = entries.filter(isDrill);
    // Notes about org-drill quote its headings as code.
    const fences = text.slice(0, text.indexOf(':drill:')).match(/^```/gm) ?? [];
    if (items.length === 0 || fences.length % 2 === 1) return [];
    const { nesting } = source.limits;
    const deepest = entries.find(({ level }) => level > nesting);
    if (deepest) throw tooDeep(nesting, deepest.line);

    const uses = new Map<string, number>();
    for (const item of items) uses.set(stemOf(item), (uses.get(stemOf(item)) ?? 0) + 1);
    const collector = new Collector();
    for (const item of items)
      addItem(collector, item, GENERIC_TITLE.test(stemOf(item)) || (uses.get(stemOf(item)) ?? 0) > 1);
    return [declaredReading(toParsedFile('org-drill', collector.contents()))];
  },
};

/** A subheading's text, with all beneath it. Its title is kept where it says more than “Answer”. */
function sectionOf(entry: OrgEntry, withTitle: boolean): HtmlText {
  const beneath = entry.children.filter((child) => !isDrill(child)).map((child) => sectionOf(child, true));
  const body = joinSides([fromOrg(entry.body), ...beneath]);
  const isOnlyTitle = body.text === '' && body.media.length === 0;
  return (isOnlyTitle || (withTitle && body.text !== '')) && !ANSWER_TITLE.test(entry.title)
    ? joinSides([fromOrg([entry.title]), body])
    : body;
}

function addItem(collector: Collector, item: OrgEntry, hasGenericTitle: boolean): void {
  const type = item.properties.get('DRILL_CARD_TYPE') ?? '';
  const sections = item.children.filter((child) => !isDrill(child));
  const add = (kind: NoteKind, front: HtmlText, back: HtmlText, extra: OrgEntry[] = []): void => {
    const { text, media } = joinSides(extra.map((section) => sectionOf(section, true)));
    const rest = { kind, remark: text || undefined, ...detailsOf(item, kind, front.text) };
    collector.add(front, { ...back, media: [...back.media, ...media] }, rest);
  };
  const [first, second] = sections;
  if (/^(?:two|multi)sided/.test(type) && first && second) {
    return add('reversed', sectionOf(first, false), sectionOf(second, false), sections.slice(2));
  }

  const title = fromOrg([item.title]);
  const body = fromOrg(item.body);
  const titled = (text: HtmlText): HtmlText => (text.text === '' || !hasGenericTitle ? joinSides([title, text]) : text);
  let number = 0;
  const hidden = fromOrg(item.body, (text) =>
    text.replace(text.search(ANGLED_CLOZE) < 0 ? CLOZE : ANGLED_CLOZE, (_, inside: string) => {
      const [answer = '', hint] = inside.split(HINT_MARK);
      return blank(BLANK_BY_BLANK.test(type) ? ++number : 1, withoutEmphasis(answer), hint);
    }),
  );
  const answer = sections.find((section) => ANSWER_TITLE.test(section.title));
  if (isCloze(hidden.text) && (!answer || type.includes('cloze'))) add('cloze', titled(hidden), textOnly(''), sections);
  else if (answer)
    add(
      'plain',
      titled(body),
      sectionOf(answer, false),
      sections.filter((section) => section !== answer),
    );
  else if (first)
    add('plain', titled(body), joinSides(sections.map((section) => sectionOf(section, second !== undefined))));
  else if (hasGenericTitle) add('plain', titled(body), textOnly(''));
  else add('plain', title, body);
}

function detailsOf({ line, tags, properties }: OrgEntry, kind: NoteKind, front: string): Partial<FileNote> {
  const value = (name: string): string => properties.get(`DRILL_${name}`) ?? '';
  const timeOf = (stamp = ''): number => Date.parse(/\d{4}-\d\d-\d\d/.exec(stamp)?.[0] ?? '');
  const schedule = {
    due: timeOf(properties.get('SCHEDULED')) / DAY_MS,
    interval: Math.round(Number.parseFloat(value('LAST_INTERVAL'))),
    ease: value('EASE'),
    reps: value('TOTAL_REPEATS'),
    lapses: value('FAILURE_COUNT'),
    lastReview: timeOf(value('LAST_REVIEWED')) + DAY_MS / 2,
  };
  const progress = ordinals({ kind, front }).map((ord) => plausibleProgress({ ...schedule, ord }));
  return {
    line,
    tags: tags.filter((tag) => tag !== 'drill'),
    guid: properties.get('ID') || undefined,
    ...(progress[0]?.due !== undefined && { progress }),
  };
}
