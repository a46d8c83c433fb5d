import type { Context } from './context.ts';
import { faultFields, movedTo } from './errors.ts';
import { addressCommands } from './group-commands.ts';
import { type Content, layOut } from './layout.ts';
import { type Destination, editPart, isGroup, sendPart } from './parts.ts';

const REMEMBERED_SCREENS = 10_000;

/** The message to replace. Knowing that it holds media saves an edit that could only fail. */
export interface ExistingMessage {
  id: number;
  hasMedia?: boolean;
}

/** Sends replies to chats, in place of an earlier one where asked. */
export class MessageWriter {
  readonly #context: Context;
  /**
   * A screen's leading messages, by the id of its last one. Forgetting them, as a restart does, only leaves them in the
   * chat.
   */
  readonly #leading = new Map<string, number[]>();

  constructor(context: Context) {
    this.#context = context;
  }

  /** Resolves to the id of the message that holds the buttons. */
  async show(place: Destination, content: Content, old?: ExistingMessage): Promise<number> {
    try {
      return await this.#show(place, content, old);
    } catch (error) {
      const chat = movedTo(error);
      if (chat === undefined) throw error;
      const move = { from: String(place.chat), to: String(chat) };
      await this.#context.core.notify({ kind: 'moved', platform: 'telegram', ...move });
      // Message ids do not carry over to the supergroup.
      return this.#show({ chat }, content);
    }
  }

  /** Never rejects. */
  async remove({ chat }: Destination, id: number): Promise<void> {
    const { api, log } = this.#context;
    await api
      .deleteMessage(chat, id)
      // After 48 hours a message cannot be deleted, but it can still lose its buttons.
      .catch(() => api.editMessageReplyMarkup(chat, id, { reply_markup: { inline_keyboard: [] } }))
      .catch((error: unknown) => log.debug(faultFields(error), 'An old message could not be removed'));
  }

  async #show(place: Destination, content: Content, old?: ExistingMessage): Promise<number> {
    const { api } = this.#context;
    const inGroup = isGroup(place);
    const { documents, leading, last } = layOut(inGroup ? addressCommands(this.#context, content) : content, inGroup);
    // Files go first, so that no text announces one that then fails to arrive.
    for (const document of documents) await sendPart(api, place, document);

    const editable = old && leading.length === 0 && (last.media || !old.hasMedia);
    if (editable && (await editPart(api, place, old.id, last))) {
      await this.#removeLeading(place, old.id);
      return old.id;
    }

    const ids: number[] = [];
    for (const part of leading) ids.push(await sendPart(api, place, part));
    const id = await sendPart(api, place, last);
    if (ids.length > 0) this.#remember(place, id, ids);
    if (old) await Promise.all([this.remove(place, old.id), this.#removeLeading(place, old.id)]);
    return id;
  }

  #remember(place: Destination, id: number, leading: number[]): void {
    this.#leading.set(`${place.chat}:${id}`, leading);
    const [oldest] = this.#leading.keys();
    if (oldest && this.#leading.size > REMEMBERED_SCREENS) this.#leading.delete(oldest);
  }

  async #removeLeading(place: Destination, id: number): Promise<void> {
    const key = `${place.chat}:${id}`;
    const ids = this.#leading.get(key) ?? [];
    this.#leading.delete(key);
    await Promise.all(ids.map((leading) => this.remove(place, leading)));
  }
}
