import { excerpt } from '../lib/strings.ts';
import type { Action, LinkAction } from '../protocol/actions.ts';
import { DEFAULT_LANGUAGE } from '../protocol/catalogue.ts';
import { localize, localizePlain } from '../protocol/localize.ts';
import { firstKey } from '../protocol/phrase.ts';
import type { Button, Reply, ReplyFile, ViewName } from '../protocol/reply.ts';
import { type Binding, buttonData } from './buttons.ts';
import type { Screen } from './screen.ts';

const MAX_LABEL = 60;

/** Who a screen is shown to, and where. */
export interface Audience extends Binding {
  /** Null or undefined for a reader whose language has never been seen. */
  language: string | null | undefined;
  view?: ViewName;
}

/** Localizes a screen and encodes its buttons' data. Pictures that are still to be drawn are left out. */
export function toReply(screen: Screen, audience: Audience): Reply {
  const { text, buttons = [], files = [], ok = true, delivery = 'screen', keepsPreviousButtons, ...rest } = screen;
  const language = screen.language ?? audience.language ?? DEFAULT_LANGUAGE;
  const toButton = (action: Action | LinkAction): Button => {
    const label = excerpt(localizePlain(action.label, language), MAX_LABEL) || '…';
    if ('url' in action) return { label, url: action.url };
    return { label, command: action.command, data: buttonData(action, audience), tone: action.tone };
  };
  return {
    ok,
    code: ok ? undefined : firstKey(text),
    view: audience.view ?? 'decks',
    text: localize(text, language),
    buttons: buttons
      .map((row) => (row || []).flatMap((action) => (action ? toButton(action) : [])))
      .filter((row) => row.length > 0),
    files: files.filter((file): file is ReplyFile => !('draw' in file)),
    delivery,
    ...rest,
    language,
  };
}
