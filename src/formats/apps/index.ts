import { declared, type Reader } from '../readings/reading.ts';
import { anakin } from './anakin.ts';
import { archiveReader, databaseReader } from './containers.ts';
import { crowdAnki } from './crowd-anki.ts';
import { deckhand } from './deckhand.ts';
import { flashSpeed } from './flash-speed.ts';
import { flashy } from './flashy.ts';
import { jsonReader } from './json-reader.ts';
import { kindleClippings } from './kindle.ts';
import { knowItAll } from './know-it-all.ts';
import { latexReader } from './latex/reader.ts';
import { logseqReader } from './logseq.ts';
import { mnemosyneXml } from './mnemosyne/version-1.ts';
import { mochiJson } from './mochi/collection.ts';
import { mochiMarkdownReader } from './mochi/markdown.ts';
import { giftReader } from './moodle/gift.ts';
import { moodleXml } from './moodle/xml.ts';
import { orgDrillReader } from './org-drill.ts';
import { remNoteReader } from './remnote.ts';
import { topDeck } from './top-deck.ts';
import { trivia } from './trivia.ts';
import { xmlReader } from './xml-reader.ts';
import { yamlReader } from './yaml-reader.ts';

/** Archives and databases. */
export const appFileReaders: Reader[] = [archiveReader, databaseReader];

export const appReaders: Reader[] = [
  xmlReader([trivia, anakin, flashy, moodleXml, mnemosyneXml]),
  jsonReader([deckhand, crowdAnki, mochiJson, knowItAll, flashSpeed, topDeck]),
  declared(kindleClippings),
  yamlReader,
  orgDrillReader,
  logseqReader,
  latexReader,
  giftReader,
  mochiMarkdownReader,
  remNoteReader,
];
