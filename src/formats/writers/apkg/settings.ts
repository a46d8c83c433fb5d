/* eslint-disable deckhand/no-sentences -- Anki's templates and names, which must be the same in every export */
import type { Note, NoteKind } from '../../../lib/notes/note.ts';
import { HINT_FIELD, OPTIONS_FIELD } from '../../anki/field.ts';
import { hasLaterFields, LATER_FIELDS, REMARK_FIELD } from '../later-fields.ts';

/** These must never change: Anki updates a note from a later export only if its note type has the same id. */
export const NOTE_TYPE_IDS: Record<NoteKind, number> = {
  plain: 1_735_689_600_101,
  reversed: 1_735_689_600_102,
  cloze: 1_735_689_600_103,
};
/** The same with `LATER_FIELDS`, for the notes that need them. A released note type never gains a field. */
export const WIDE_NOTE_TYPE_IDS: Record<NoteKind, number> = {
  plain: 1_735_689_600_104,
  reversed: 1_735_689_600_105,
  cloze: 1_735_689_600_106,
};
const NOTE_TYPES_MODIFIED = 1_735_689_600;
const DEFAULT_ID = 1;

const HINT = `{{#${HINT_FIELD}}}<div>{{hint:${HINT_FIELD}}}</div>{{/${HINT_FIELD}}}`;
const FORWARD = { name: 'Card 1', qfmt: `{{Front}}${HINT}`, afmt: '{{FrontSide}}<hr id=answer>{{Back}}' };
const REVERSE = { name: 'Card 2', qfmt: '{{Back}}', afmt: '{{FrontSide}}<hr id=answer>{{Front}}' };
const CLOZE = { name: 'Cloze', qfmt: `{{cloze:Front}}${HINT}`, afmt: '{{cloze:Front}}<div>{{Back}}</div>' };
const REMARK = `{{#${REMARK_FIELD}}}<p><small>{{${REMARK_FIELD}}}</small></p>{{/${REMARK_FIELD}}}`;
const TEMPLATES = { plain: [FORWARD], reversed: [FORWARD, REVERSE], cloze: [CLOZE] };
const CSS = '.card { font: 20px sans-serif; text-align: center; }\n.cloze { font-weight: bold; color: #2f6fde; }\n';

const PRESET = {
  id: DEFAULT_ID,
  name: 'Default',
  mod: 0,
  usn: 0,
  dyn: false,
  maxTaken: 60,
  timer: 0,
  autoplay: true,
  replayq: true,
  new: { bury: false, delays: [1, 10], initialFactor: 2500, ints: [1, 4, 0], order: 1, perDay: 20 },
  rev: { bury: false, ease4: 1.3, ivlFct: 1, maxIvl: 36_500, perDay: 200, hardFactor: 1.2 },
  lapse: { delays: [10], leechAction: 1, leechFails: 8, minInt: 1, mult: 0 },
};

function noteType(kind: NoteKind, isWide = false): { id: number } & Record<string, unknown> {
  const fields = ['Front', 'Back', HINT_FIELD, OPTIONS_FIELD, ...(isWide ? LATER_FIELDS : [])];
  const templates = TEMPLATES[kind].map((card) => (isWide ? { ...card, afmt: card.afmt + REMARK } : card));
  return {
    id: (isWide ? WIDE_NOTE_TYPE_IDS : NOTE_TYPE_IDS)[kind],
    name: isWide ? `Deckhand ${kind} with remark` : `Deckhand ${kind}`,
    type: kind === 'cloze' ? 1 : 0,
    mod: NOTE_TYPES_MODIFIED,
    usn: -1,
    sortf: 0,
    did: null,
    flds: fields.map((name, ord) => ({ name, ord, sticky: false, rtl: false, font: 'Arial', size: 20 })),
    tmpls: templates.map((template, ord) => ({ ...template, ord, bqfmt: '', bafmt: '', did: null })),
    req: TEMPLATES[kind].map((_, ord) => [ord, 'any', [ord]]),
    css: CSS,
    latexPre: '\\documentclass[12pt]{article}\n\\usepackage{amssymb,amsmath}\n\\pagestyle{empty}\n\\begin{document}\n',
    latexPost: '\\end{document}',
    tags: [],
    vers: [],
  };
}

function deck(name: string, id: number): { id: number } & Record<string, unknown> {
  const today = { newToday: [0, 0], lrnToday: [0, 0], revToday: [0, 0], timeToday: [0, 0] };
  return { id, name, mod: 0, usn: -1, desc: '', dyn: 0, conf: DEFAULT_ID, collapsed: false, ...today };
}

function byId(items: { id: number }[]): string {
  return JSON.stringify(Object.fromEntries(items.map((item) => [item.id, item])));
}

/** Ids for the decks and every level above them. Anki matches decks by name. */
export function numberDecks(names: Iterable<string>, now: number): Map<string, number> {
  const ids = new Map([['Default', DEFAULT_ID]]);
  for (const name of new Set(names)) {
    const levels = name.split('::');
    for (let depth = 1; depth <= levels.length; depth++) {
      const path = levels.slice(0, depth).join('::');
      if (!ids.has(path)) ids.set(path, now - ids.size);
    }
  }
  return ids;
}

/** The JSON columns of the `col` table. */
export function settings(decks: Map<string, number>, notes: readonly Note[]): Record<string, string> {
  const wide = [...new Set(notes.filter(hasLaterFields).map(({ kind }) => kind))].map((kind) => noteType(kind, true));
  const conf = { schedVer: 2, creationOffset: 0, rollover: 4, nextPos: notes.length + 1, curDeck: DEFAULT_ID };
  return {
    conf: JSON.stringify({ ...conf, activeDecks: [DEFAULT_ID], curModel: NOTE_TYPE_IDS.plain }),
    models: byId([noteType('plain'), noteType('reversed'), noteType('cloze'), ...wide]),
    decks: byId([...decks].map(([name, id]) => deck(name, id))),
    dconf: byId([PRESET]),
  };
}
