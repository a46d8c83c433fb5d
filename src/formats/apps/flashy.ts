import { blanksToCloze } from '../../lib/notes/cloze.ts';
import { makeNote, type Note } from '../../lib/notes/note.ts';
import { type Phrase, t } from '../../protocol/phrase.ts';
import type { FileNote, Problem } from '../format.ts';
import { child, children, type Element, textOf } from '../markup.ts';
import { quote } from '../quote.ts';
import type { XmlApp } from './app.ts';

const value = (parent: Element, name: string): string => textOf(child(parent, name)).trim();
const values = (parent: Element, name: string): string[] => children(parent, name).map((item) => textOf(item).trim());

/** Flashy's save file. */
export const flashy: XmlApp = {
  format: 'flashy',
  roots: ['cardbank'],
  read(root) {
    const tags = tagsByCard(root);
    const notes: FileNote[] = [];
    const problems: Problem[] = [];
    for (const card of children(root, 'cards')) {
      const note = readCard(card, (message) => problems.push({ line: card.line, message }));
      const id = value(card, 'id');
      if (note) notes.push({ ...note, tags: [...(tags.get(id) ?? [])], guid: id || undefined, line: card.line });
    }
    return { notes, problems };
  },
};

function readCard(card: Element, report: (message: Phrase) => void): Note | undefined {
  const front = value(card, 'front');
  const back = value(card, 'back');
  const type = value(card, 'type').toLowerCase();
  if (type === 'mcq') {
    const options = values(card, 'option');
    const right = Number(back) - 1;
    const answer = options[right];
    if (answer !== undefined) return makeNote({ front, back: answer, options: options.toSpliced(right, 1) });
    report(t('read-flashy-no-such-option', { front: quote(front), back: quote(back) }));
    return undefined;
  }
  if (type === 'fillblanks') {
    const text = blanksToCloze(front, back);
    if (text !== undefined) return makeNote({ kind: 'cloze', front: text });
    report(t('read-flashy-blanks-mismatch', { front: quote(front) }));
  }
  return makeNote({ front, back });
}

/** Links are stored in both directions, and either is enough. */
function tagsByCard(root: Element): Map<string, Set<string>> {
  const names = new Map(children(root, 'tags').map((tag) => [value(tag, 'id'), value(tag, 'name')]));
  const tags = new Map<string, Set<string>>();
  function link(card: string, tag: string): void {
    const name = names.get(tag);
    if (name) tags.set(card, (tags.get(card) ?? new Set<string>()).add(name));
  }
  const links = child(root, 'cardtag');
  for (const entry of children(links, 'cardEntry')) {
    const card = value(entry, 'cardId');
    for (const tag of values(entry, 'tags')) link(card, tag);
  }
  for (const entry of children(links, 'tagEntry')) {
    const tag = value(entry, 'tagId');
    for (const card of values(entry, 'cards')) link(card, tag);
  }
  return tags;
}
