import { makeNote } from '../../lib/notes/note.ts';
import { t } from '../../protocol/phrase.ts';
import type { FileNote } from '../format.ts';
import { asCount, asList, asRecord, asText, type UnknownRecord } from '../unknown-record.ts';
import { fromDecks, type JsonApp } from './app.ts';

/** Know-It-All's save file: one folder. */
export const knowItAll: JsonApp = {
  format: 'know-it-all',
  recognises: (value) => 'folderName' in asRecord(value),
  read(value) {
    const { folderName, cards, folderScores } = asRecord(value);
    const contents = fromDecks([{ name: asText(folderName), notes: asList(cards).map(asRecord).map(readCard) }]);
    if (asList(folderScores).length === 0) return contents;
    const message = t('read-know-it-all-scores');
    return { ...contents, problems: [{ message, minor: true }] };
  },
};

function readCard(card: UnknownRecord): FileNote {
  const note = makeNote({
    front: asText(card.question),
    back: asText(card.answer),
    hint: asList(card.hint ?? card.hintList)
      .map(asText)
      .join('\n'),
    options: asList(card.option ?? card.optionList).map(asText),
  });
  const [correct, attempts] = asText(card.score).split('/').map(asCount);
  if (!attempts || correct === undefined || correct > attempts) return note;
  return { ...note, progress: [{ ord: 0, attempts, correct }] };
}
