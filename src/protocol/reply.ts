import type { Text } from './text.ts';

export type ViewName = 'decks' | 'cards' | 'tags' | 'study' | 'import';

export type Verdict = 'right' | 'close' | 'wrong';

/** What the core answers. An adapter fits it to its platform by splitting, and never cuts text. */
export interface Reply {
  /** False for a refusal, which changed nothing. */
  ok: boolean;
  /** For a refusal or a fault: the catalogue key of its cause, which is the same in every language. */
  code?: string;
  view: ViewName;
  /** The reader's language. An adapter words in it anything that it adds. */
  language: string;
  text: Text;
  /** At most five rows of five. */
  buttons: Button[][];
  files: ReplyFile[];
  /**
   * - `screen`: replaces the message that was pressed; otherwise a new message.
   * - `fresh`: a new message, leaving the pressed one as it is.
   * - `toast`: a short answer to a press, for that user alone. The message stays as it is.
   * - `silent`: the event was seen before. Acknowledge it if the platform needs that, and show nothing.
   */
  delivery: 'screen' | 'fresh' | 'toast' | 'silent';
  /** In a group: everyone may see it. Otherwise it is for the user alone, where the platform can do that. */
  public?: boolean;
  /** With a toast: a link to the private chat, to open where the platform can. */
  redirect?: string;
  /** Given when the message `asks` by form. Open it in place of the text and buttons, which are the fallback. */
  form?: Form;
  /** The next message is taken as the answer to this reply; the hint suits an input box. */
  prompt?: { hint: string };
  /** A command for the input line, to be edited and sent. */
  prefill?: string;
  /** The card that shows, with its back once revealed. */
  card?: { front: string; back?: string };
  verdict?: Verdict;
  /** The user asked to leave: the terminal chat closes. */
  exit?: boolean;
  /** Call it with the id of the message that holds the buttons, so that a `MessageSender` can edit it later. */
  sent?: (messageId: string) => Promise<void>;
}

export type Button = CommandButton | LinkButton;

export interface CommandButton {
  /** Not empty, at most 60 characters, never markup. */
  label: string;
  /** What the user could have typed instead. */
  command: string;
  /** At most 64 bytes. Hand it back as a `press`. Two buttons of one reply may carry the same data. */
  data: string;
  tone?: Tone;
}

export interface LinkButton {
  label: string;
  url: string;
}

export type Tone = 'primary' | 'good' | 'bad';

/** Use `fileSize` and `fileBytes`, which take either kind. */
export type ReplyFile = MemoryFile | DiskFile;

export interface MemoryFile {
  /** Safe as a file name on every system. */
  name: string;
  /** Images and audio belong to the screen and go when it is replaced. A document is the user's to keep. */
  kind: 'image' | 'audio' | 'document';
  bytes: Uint8Array;
}

/** One of many files that would not fit in memory together. Read it just before it is sent, and do not keep the bytes. */
export interface DiskFile extends Omit<MemoryFile, 'bytes'> {
  size: number;
  /** It can be called again, until the reply's files have gone unread for a quarter of an hour. */
  read: () => Uint8Array;
}

export const fileSize = (file: ReplyFile): number => ('bytes' in file ? file.bytes.length : file.size);

export const fileBytes = (file: ReplyFile): Uint8Array => ('bytes' in file ? file.bytes : file.read());

export interface Form {
  /** At most 45 characters, as is each label. */
  title: string;
  /** At most 64 bytes. Hand it back with the values. */
  data: string;
  /** One to five. A field that the platform cannot hold is left out, and then keeps its value. */
  fields: FormField[];
}

export interface FormField {
  name: string;
  label: string;
  value?: string;
  placeholder?: string;
  required?: boolean;
  multiline?: boolean;
  /** Asks for an upload, which comes back as an attachment. */
  file?: boolean;
}
