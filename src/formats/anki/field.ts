import type { Note } from '../../lib/notes/note.ts';
import type { FileLimits } from '../format.ts';
import { type HtmlText, htmlToText } from '../html.ts';
import { placesToText, setLaterFields } from '../writers/later-fields.ts';

/* eslint-disable deckhand/no-sentences -- field names in our Anki exports */
/** Anki has no multiple choice, so our exports keep a card's wrong answers in a field of this name. */
export const OPTIONS_FIELD = 'Wrong options';
export const HINT_FIELD = 'Hint';
/* eslint-enable deckhand/no-sentences */
const OPTION_DIVIDER = '<hr>';
/** A tag in Anki cannot hold a space. */
const TAG_SPACE = '␣';

const SOUND = /\[sound:([^[\]]+)\]/g;
const VIDEO_FILE = /\.(mp4|m4v|mov|mkv|avi|webm|mpe?g|ogv|flv|swf|wmv)$/i;
const MARKERS = /\[\/?(?:\$\$?|latex|anki:tts[^[\]]*)\]/g;
const MATHS: Record<string, string> = { '[$]': '\\(', '[/$]': '\\)', '[$$]': '\\[', '[/$$]': '\\]' };
/** Spacing that HTML would collapse. */
const EXACT_SPACING = /[\t\u00a0]| {2}| \n|\n |\n{3}/;

/** A field or a rendered side, with Anki's own markers for sound and maths. */
export function fieldToText(html: string, limits: Pick<FileLimits, 'nesting'>, skipHidden = false): HtmlText {
  const standard = html.includes('[') ? html.replace(SOUND, soundTag).replace(MARKERS, (at) => MATHS[at] ?? '') : html;
  return htmlToText(standard.trim(), limits, skipHidden);
}

function soundTag(_marker: string, name: string): string {
  const tag = VIDEO_FILE.test(name) ? 'video' : 'audio';
  return `<${tag} src="${name.replaceAll('"', '&quot;')}"></${tag}>`;
}

export function entity(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

/** The inverse of `fieldToText`. Text that only looks like one of Anki's markers stays text. */
export function textToField(text: string, withDeletions = false): string {
  const html = text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/\[(?=\/?(?:sound:|\$|latex|anki:))/g, entity)
    .replaceAll('\n', '<br>');
  const inert = withDeletions ? html : html.replace(/\{(?=\{c\d)/g, entity);
  return EXACT_SPACING.test(text) ? `<div style='white-space: pre-wrap'>${inert}</div>` : inert;
}

export function optionsToField(options: string[]): string {
  return options.map((option) => textToField(option)).join(OPTION_DIVIDER);
}

export function fieldToOptions(html: string, limits: Pick<FileLimits, 'nesting'>): string[] {
  const options = html.split(OPTION_DIVIDER).map((option) => fieldToText(option, limits).text);
  return options.filter(Boolean);
}

/** The fields that `LATER_FIELDS` names. */
export function laterFields(note: Note): string[] {
  return [textToField(note.remark ?? ''), optionsToField(note.answers ?? []), placesToText(note)];
}

/** The inverse of `laterFields`. */
export function readLaterFields(note: Note, fields: string[], limits: Pick<FileLimits, 'nesting'>): void {
  const [remark = '', answers = '', places = ''] = fields;
  setLaterFields(
    note,
    remark && fieldToText(remark, limits).text,
    answers ? fieldToOptions(answers, limits) : [],
    places,
  );
}

export function joinAnkiTags(tags: string[]): string {
  return tags.map((tag) => tag.replace(/\s/g, TAG_SPACE)).join(' ');
}

export function splitAnkiTags(text: string): string[] {
  const tags = text.split(/\s+/).map((tag) => tag.replaceAll(TAG_SPACE, ' '));
  return [...new Set(tags.filter(Boolean))];
}
