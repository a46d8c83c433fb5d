import * as z from 'zod';
import { duplicateKey } from '../../collection/duplicates.ts';
import { command, type Context, type Outcome } from '../../engine/command.ts';
import { mapScreen, redraw } from '../../engine/navigate.ts';
import { formulaFiles } from '../../images/formula-files.ts';
import type { Note } from '../../lib/notes/note.ts';
import { quoted, t } from '../../protocol/phrase.ts';
import { Refusal } from '../../protocol/refusal.ts';
import { checkEdit, EDIT_ARGS, editOrAskFor } from '../browse/cards/editing.ts';
import { parseSelection } from '../browse/numbers.ts';
import { asQuestion, edited } from './blanks.ts';
import {
  type DraftsPreview,
  draftsPreview,
  IN_PREVIEW,
  ONLY_IN_PREVIEW,
  saveDrafts,
  type Shown,
  shownDrafts,
} from './preview.ts';
import { draftScreen, pageOfDraft, withUndoDrop } from './screens/drafts.ts';

// Commands on single drafts of the preview.

/** How many drops `undo` can take back. Any draft can be kept by its number. */
const DROPS_KEPT = 20;

const NUMBER = { type: z.string().min(1), help: t('make-argument-number'), take: 'rest' } as const;
const NUMBERS = { ...NUMBER, help: t('make-argument-numbers') };

interface Selected {
  preview: DraftsPreview;
  all: Shown[];
  chosen: [Shown, ...Shown[]];
}

/** Finds the drafts with these numbers, and turns to the page of the first. */
async function select(ctx: Context, text: string): Promise<Selected> {
  const preview = draftsPreview(ctx);
  const all = await shownDrafts(ctx);
  if (all.length < preview.size) throw new Refusal(t('make-expired'));
  const ranges = parseSelection(text)?.ranges ?? [];
  const [first, ...others] = all.filter(({ number }) => ranges.some(([from, to]) => from <= number && number <= to));
  if (!first || ranges.some(([from, to]) => from < 1 || to > all.length || from > to)) {
    throw new Refusal(t('make-no-such-draft', { text: quoted(text, 30), count: all.length }));
  }
  preview.page = pageOfDraft(first.number);
  return { preview, all, chosen: [first, ...others] };
}

async function selectOne(ctx: Context, text: string): Promise<Selected> {
  const selected = await select(ctx, text);
  if (selected.chosen.length > 1) throw new Refusal(t('make-one-at-a-time'));
  return selected;
}

const show = command({
  ...IN_PREVIEW,
  name: 'show',
  usage: 'N',
  help: t('make-show-help'),
  examples: ['show 1'],
  args: { number: NUMBER },
  async run(ctx, { number }) {
    const { preview, chosen } = await selectOne(ctx, number);
    const [draft] = chosen;
    const files = formulaFiles(`${draft.note.front}\n${draft.note.back}`, ctx.account.theme);
    return { ...draftScreen(preview, draft), files };
  },
});

const drop = command({
  name: 'drop',
  yieldsToText: true,
  usage: 'NS',
  help: t('make-drop-help'),
  examples: ['drop 2', 'drop 1-3,5'],
  ...ONLY_IN_PREVIEW,
  args: { numbers: NUMBERS },
  async run(ctx, { numbers }) {
    const { preview, chosen } = await select(ctx, numbers);
    const dropping = chosen.filter(({ dropped }) => !dropped).map((draft) => ({ ...draft, dropped: true }));
    const [first] = dropping;
    if (!first) throw new Refusal(t('make-already-dropped'));
    await saveDrafts(ctx, dropping);
    preview.drops = [...preview.drops, dropping.map(({ number }) => number)].slice(-DROPS_KEPT);
    const notice = t('make-dropped', { count: dropping.length, number: String(first.number) });
    return mapScreen(await redraw(ctx, notice), withUndoDrop);
  },
});

async function keepDrafts(ctx: Context, numbers: string): Promise<Outcome> {
  const { preview, chosen } = await select(ctx, numbers);
  const keeping = chosen.filter(({ dropped }) => dropped).map((draft) => ({ ...draft, dropped: false }));
  const [first] = keeping;
  if (!first) throw new Refusal(t('make-not-dropped'));
  await saveKept(ctx, preview, keeping);
  return redraw(ctx, t('make-kept', { count: keeping.length, number: String(first.number) }));
}

async function saveKept(ctx: Context, preview: DraftsPreview, kept: Shown[]): Promise<void> {
  await saveDrafts(ctx, kept);
  const numbers = new Set(kept.map(({ number }) => number));
  preview.drops = preview.drops
    .map((dropped) => dropped.filter((number) => !numbers.has(number)))
    .filter((dropped) => dropped.length > 0);
}

const keep = command({
  name: 'keep',
  yieldsToText: true,
  usage: 'NS',
  help: t('make-keep-help'),
  examples: ['keep 2'],
  ...ONLY_IN_PREVIEW,
  args: { numbers: NUMBERS },
  run: (ctx, { numbers }) => keepDrafts(ctx, numbers),
});

const undo = command({
  ...IN_PREVIEW,
  name: 'undo',
  help: t('make-undo-help'),
  examples: ['undo'],
  run(ctx) {
    const last = draftsPreview(ctx).drops.at(-1);
    if (!last) throw new Refusal(t('make-no-drop-to-undo'));
    return keepDrafts(ctx, last.join(' '));
  },
});

const { card, ...fields } = EDIT_ARGS;

/** A form names its draft as `NUMBER@MARK`, since another preview may be open by the time it is sent. */
const markOf = ({ job }: DraftsPreview): string => job.toString(36).slice(-5);

const edit = command({
  ...IN_PREVIEW,
  name: 'edit',
  usage: 'N [QUESTION:ANSWER]',
  help: t('make-edit-help'),
  examples: ['edit 1', 'edit 1 a/Mitochondria'],
  args: { card: { ...card, type: z.string(), help: NUMBER.help, take: 'word' }, ...fields },
  async run(ctx, args) {
    const [number = '', mark] = args.card.split('@');
    if (mark !== undefined && mark !== markOf(draftsPreview(ctx))) throw new Refusal(t('make-form-outdated'));
    if (ctx.message.attachments?.length) throw new Refusal(t('make-edit-no-picture'));
    const selected = await selectOne(ctx, number);
    const [draft] = selected.chosen;
    return editOrAskFor(ctx, args, {
      note: asQuestion(draft.note),
      reference: `${draft.number}@${markOf(selected.preview)}`,
      commandStart: `edit ${draft.number}`,
      title: t('make-form-edit', { number: String(draft.number) }),
      takesPicture: false,
      save: (ctx, change) => saveEdit(ctx, selected, edited(draft.note, change)),
    });
  },
});

/** Editing a dropped draft keeps it. */
async function saveEdit(ctx: Context, { preview, all, chosen: [draft] }: Selected, note: Note): Promise<Outcome> {
  if (JSON.stringify(note) === JSON.stringify(draft.note)) return redraw(ctx, t('card-unchanged'));
  checkEdit(ctx, draft.note, note);
  const twin = all.find(
    (other) => other !== draft && !other.dropped && duplicateKey(other.note) === duplicateKey(note),
  );
  if (twin) throw new Refusal(t('make-edit-duplicate', { number: String(twin.number) }));
  await saveKept(ctx, preview, [{ ...draft, note, dropped: false }]);
  return redraw(ctx, t('make-edited', { number: String(draft.number) }));
}

export const reviewCommands = [show, drop, keep, undo, edit];
