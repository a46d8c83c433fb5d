import { makeNote } from '../../lib/notes/note.ts';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { child, children, textOf } from '../markup.ts';
import type { XmlApp } from './app.ts';

/** 3VIA's save file. Its topics become tags. */
export const trivia: XmlApp = {
  format: '3via',
  roots: ['triviabundle', 'testresult'],
  read(root) {
    if (root.name === 'testresult') {
      throw new FileError(t('read-trivia-results'));
    }
    const notes = children(root, 'cards').map((card) => {
      const topics = children(card, 'topic').map((topic) => textOf(topic).trim());
      const note = makeNote({
        front: textOf(child(card, 'question')),
        back: textOf(child(card, 'answer')),
        tags: topics.filter((topic) => topic !== 'NoTopic'),
      });
      return { ...note, line: card.line };
    });
    return { notes };
  },
};
