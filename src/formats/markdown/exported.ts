import { withAnswers } from '../../lib/notes/choices.ts';
import { t } from '../../protocol/phrase.ts';
import type { FileNote, Problem } from '../format.ts';
import type { DeclaredFormat } from '../readings/reading.ts';
import { noteAt } from '../parse-result.ts';
import { quote } from '../quote.ts';
import { kindNamed } from '../table/row-notes.ts';
import { splitTags } from '../writers/cells.ts';
import { textToPlaces } from '../writers/later-fields.ts';

// eslint-disable-next-line deckhand/no-sentences -- front matter
export const PREAMBLE = '---\nformat: deckhand\n---';
export const INDENT = '  ';
export type Label = 'Q' | 'A' | 'Hint' | 'Right' | 'Wrong' | 'Places' | 'Remark' | 'Tags' | 'Type';

interface Field {
  label: Label | '#';
  line: number;
  texts: string[];
}

const OPENS_FIELD = /^(?:(Q|A|Hint|Right|Wrong|Places|Remark|Tags|Type):|#(?= )) ?/;

/** Our own Markdown export, in which every character of a card is meant as it stands. */
export const exportedMarkdownReader: DeclaredFormat = {
  accepts: (source) => /^\s*---\s+format: deckhand\s+---/.test(source.text()?.slice(0, 100) ?? ''),
  read(source) {
    const notes: FileNote[] = [];
    const problems: Problem[] = [];
    let deck: string | undefined;
    let note: FileNote | undefined;
    for (const { label, line, texts } of fieldsOf(source.text() ?? '', problems)) {
      const text = texts.join('\n').trim();
      if (label === '#') [deck, note] = [text, undefined];
      else if (label === 'Q') notes.push((note = { ...noteAt(line, text, ''), deck }));
      else if (note && !(label === 'A' && note.back)) addField(note, label, text);
      else problems.push({ line, message: t('read-markdown-no-question', { text: quote(text) }) });
    }
    for (const read of notes) {
      if (read.answers) Object.assign(read, withAnswers([read.back, ...read.answers].filter(Boolean)));
    }
    return { format: 'markdown', notes, media: [], problems, guesses: [] };
  },
};

function addField(note: FileNote, label: Label, text: string): void {
  if (label === 'A') note.back = text;
  else if (label === 'Hint') note.hint = text;
  else if (label === 'Wrong') note.options.push(text);
  else if (label === 'Right') (note.answers ??= []).push(text);
  else if (label === 'Places') note.places = textToPlaces(text);
  else if (label === 'Remark') note.remark = text;
  else if (label === 'Tags') note.tags = splitTags(text);
  else note.kind = kindNamed(text) ?? note.kind;
}

/** A line that someone added without indenting it still goes on with the field above, unless a gap sets it apart. */
function fieldsOf(text: string, problems: Problem[]): Field[] {
  const fields: Field[] = [];
  for (const [at, source] of text.split('\n').entries()) {
    const opening = OPENS_FIELD.exec(source);
    const open = fields.at(-1);
    if (opening)
      fields.push({
        label: (opening[1] as Label | undefined) ?? '#',
        line: at + 1,
        texts: [source.slice(opening[0].length)],
      });
    else if (source.startsWith(INDENT)) open?.texts.push(source.slice(INDENT.length));
    else if (source.trim() === '' || (open?.label !== '#' && open?.texts.at(-1)?.trim())) open?.texts.push(source);
    else if (!PREAMBLE.includes(source.trim()))
      problems.push({ line: at + 1, source, message: t('read-unused-line', { text: quote(source) }) });
  }
  return fields;
}
