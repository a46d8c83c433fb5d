/* eslint-disable deckhand/no-sentences -- the labels are the file format’s syntax */
import type { FileNote, Writer } from '../format.ts';
import { isCloze } from '../parse-result.ts';
import { joinTags } from '../writers/cells.ts';
import { droppedFromText, sideText } from '../writers/dropped.ts';
import { placesToText } from '../writers/later-fields.ts';
import { INDENT, type Label, PREAMBLE } from './exported.ts';

export const markdownWriter: Writer = {
  extension: 'md',
  write(deck) {
    const blocks = [PREAMBLE];
    let current: string | undefined;
    for (const note of deck.notes) {
      const name = note.deck ?? deck.name;
      if (name !== current) blocks.push(`# ${indented((current = name))}`);
      blocks.push(card(note));
    }
    return { bytes: new TextEncoder().encode(`${blocks.join('\n\n')}\n`), dropped: droppedFromText(deck) };
  },
};

/** Later lines are indented, so no text of a card can pass for a label or a heading. */
const indented = (text: string): string => text.replace(/\n(?!\n)/g, `\n${INDENT}`);

function card(note: FileNote): string {
  const implied = isCloze(note.front) ? 'cloze' : 'plain';
  const fields: [Label, string][] = [
    ['Q', sideText(note, 'front')],
    ['A', note.answers ? '' : sideText(note, 'back')],
    ...(note.answers ?? []).map((answer): [Label, string] => ['Right', answer]),
    ['Hint', note.hint],
    ...note.options.map((option): [Label, string] => ['Wrong', option]),
    ['Places', placesToText(note)],
    ['Remark', note.remark ?? ''],
    ['Tags', joinTags(note.tags)],
    ['Type', note.kind === implied ? '' : note.kind],
  ];
  return fields.flatMap(([label, text]) => (text === '' ? [] : [`${label}: ${indented(text)}`])).join('\n');
}
