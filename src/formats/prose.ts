import { isZip, openArchive } from './archive.ts';
import type { ParsedFile, Source } from './format.ts';
import type { DeclaredFormat } from './readings/reading.ts';
import { isPicture } from './unreadable.ts';

/** A file that states no cards, and from which they can be drafted. */
export const proseFile = (format: string): ParsedFile => ({
  format,
  notes: [],
  media: [],
  problems: [],
  guesses: [],
  isProse: true,
});

/** The signature of WebVTT or ASS, or the first cue of SubRip or SBV: an optional number, then its times. */
const SUBTITLES =
  /^\s*(?:(?:WEBVTT(?:[ \t].*)?|\[Script Info\] *)\n|(?:\d+ *\n)?\d\d?:\d\d:\d\d[,.]\d{1,3}(?: *--> *|,)\d\d?:\d\d)/;
const OPENING_LENGTH = 300;

function proseFormatOf(source: Source): string | undefined {
  const { bytes, limits } = source;
  if (isPicture(bytes)) return 'picture';
  if (!isZip(bytes)) return SUBTITLES.test(source.text()?.slice(0, OPENING_LENGTH) ?? '') ? 'subtitles' : undefined;
  const { names } = openArchive(bytes, limits);
  if (names.includes('ppt/presentation.xml')) return 'pptx';
  return names.includes('META-INF/container.xml') ? 'epub' : undefined;
}

/** Formats that never state cards: pictures, slides, books and subtitles. */
export const proseReader: DeclaredFormat = {
  accepts: (source) => proseFormatOf(source) !== undefined,
  read: (source) => proseFile(proseFormatOf(source) ?? 'text'),
};
