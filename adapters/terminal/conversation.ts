import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { Core, Suggestion } from '../../src/protocol/api.ts';
import { localize } from '../../src/protocol/localize.ts';
import type { Input, Message, User } from '../../src/protocol/message.ts';
import { paragraphs, t } from '../../src/protocol/phrase.ts';
import { fileBytes, type Reply, type ReplyFile } from '../../src/protocol/reply.ts';
import { openPath, saveFile } from './files.ts';

/** A reply whose files are on disk. */
export interface SavedReply extends Omit<Reply, 'files'> {
  files: { name: string; path: string }[];
}

/** One user's side of the chat, whatever shows it. */
export interface Conversation {
  language?: string;
  send(input: Input, progress?: Message['progress']): Promise<SavedReply>;
  suggest: (command: string, typed: string) => Promise<Suggestion[]>;
}

export function createConversation(core: Core, name: string, folder: string, language?: string): Conversation {
  const user: User = { platform: 'terminal', id: name, name };
  const chat = { id: name };
  const savedMedia = new Map<string, string>();

  /** A card's picture comes with every showing of the card, and is saved only the first time. */
  async function save(file: ReplyFile): Promise<string> {
    if (file.kind === 'document') return saveFile(file, folder);
    const hash = createHash('sha256').update(fileBytes(file)).digest('hex');
    const known = savedMedia.get(hash);
    const path = known && existsSync(known) ? known : await saveFile(file, folder);
    savedMedia.set(hash, path);
    return path;
  }

  return {
    language,
    async send(input, progress) {
      const reply = await core.handle({
        eventId: randomUUID(),
        user,
        chat,
        input,
        language,
        asks: 'line',
        progress,
        openPath: (path) => openPath(path, folder),
      });
      const answer: SavedReply = { ...reply, files: [] };
      for (const file of reply.files) {
        try {
          answer.files.push({ name: file.name, path: await save(file) });
        } catch {
          const notice = t('terminal-file-not-saved', { name: file.name, folder });
          answer.text = localize(paragraphs(answer.text, notice), reply.language);
          if (file.kind === 'document') answer.ok = false;
        }
      }
      return answer;
    },
    suggest: (command, typed) => core.complete({ user, chat, command, typed }),
  };
}
