import type { PgTable } from 'drizzle-orm/pg-core';
import type { Collection } from '../collection/collection.ts';
import type { ModelFacts } from '../models/client.ts';
import type { Action } from '../protocol/actions.ts';
import type { Message } from '../protocol/message.ts';
import type { Localizable, Phrase } from '../protocol/phrase.ts';
import type { ViewName } from '../protocol/reply.ts';
import type { Row } from '../store/tables.ts';
import type { AccountHooks } from './account-hooks.ts';
import type { Arguments, Parsed, Values } from './argument.ts';
import type { ChatView } from './chat-view.ts';
import type { ParsedArguments } from './parse.ts';
import type { Screen } from './screen.ts';
import type { Services } from './services.ts';

/** A command is data. The parser, help, slash commands, menus, completion and the reference all derive from it. */
export interface Command<Args extends Arguments = Arguments> {
  /** Lowercase letters. Several commands may share a word, each in its own views. */
  name: string;
  aliases?: readonly string[];
  /**
   * Tells it from the other commands that share one of its words, in lowercase letters. Waiting questions and open
   * forms store it, so it never changes once released.
   */
  variant?: string;
  /** What follows the word, such as `[DECK] [COUNT]`. */
  usage?: string;
  /** One line of at most 100 characters. */
  help: Phrase;
  /** More for `help COMMAND` and the reference. */
  details?: Localizable;
  /** Whole lines. A test runs each of them. */
  examples: readonly string[];
  /** Where it works. Without it: in every view. */
  views?: readonly ViewName[];
  /** Those of its words that also work in the other views, outside a session or an import. */
  elsewhere?: readonly string[];
  /** If it returns true, this command wins over others with the same word. If false, this command is skipped. */
  when?: (ctx: Context, rest: string) => boolean;
  /**
   * - Without it: wherever the reply can be for the user alone.
   * - `private`: only in the private chat with the bot.
   * - `group`: only in a group.
   * - `any`: everywhere. Where replies are public, it must show nothing personal.
   */
  chats?: 'private' | 'group' | 'any';
  menus?: readonly ('private' | 'group')[];
  /** Meant for buttons. It can be typed, but help and menus leave it out. */
  hidden?: boolean;
  /**
   * Its word was plain text in the first release. Without a slash it is still an answer in a session, and a deck of
   * that name still opens.
   */
  yieldsToText?: boolean;
  args?: Args;
  /** Replaces the shared argument parser, for a command that reads its text line by line. */
  read?: (text: string) => ParsedArguments;
  run(ctx: Context, args: Parsed<Args>): Outcome | Promise<Outcome>;
}

export const command = <Args extends Arguments>(declaration: Command<Args>): Command => declaration;

/** A command about to run. */
export interface Invocation {
  command: Command;
  /** The word that was used for it. */
  word: string;
  values: Values;
}

export interface View {
  /** Completes "That works …", such as `in an open deck`. */
  where: Phrase;
  /** The button that goes there. */
  entry: Action;
  /**
   * Set for a modal view, which must be ended before decks and cards can change. The phrase says how to end it. A
   * refusal in such a view is shown above the view itself.
   */
  busy?: Phrase;
  /** Renders the view from its current state. */
  draw(ctx: Context): Outcome | Promise<Outcome>;
  /**
   * Interprets text that has no leading slash, and returns the command line to run. `asCommand` is set if the text also
   * parses as a command that works in this view.
   */
  interpret?(ctx: Context, text: string, asCommand?: Invocation): Promise<string | undefined>;
  /** The view whose commands apply to these arguments, where a list holds items of another view's kind. */
  actsAs?(ctx: Context, rest: string): ViewName | undefined;
  /** Runs when another view takes over. */
  leave?(ctx: Context): Promise<void>;
}

/** Takes a long text that came with no command. If the text is not for it, it goes on with `otherwise`. */
export type PasteHandler = (ctx: Context, text: string, otherwise: Step) => Outcome;

/** What all the features have declared. */
export interface Registry {
  commands: readonly Command[];
  views: Record<ViewName, View>;
  byWord: ReadonlyMap<string, readonly Command[]>;
  accountHooks: readonly AccountHooks[];
  onPaste?: PasteHandler;
  /** Every table, by name. */
  tables: Record<string, PgTable>;
}

/** What a command works with: the message, its account's collection and its chat's view, in one transaction. */
export interface Context extends Collection {
  message: Message;
  /** The reader's language. Few commands need it, since phrases are worded after they return. */
  language: string;
  view: ChatView;
  registry: Registry;
  /** A link to the private chat that sends `start PAYLOAD`, where the platform has one. */
  privateLink: (payload?: string) => string | undefined;
  /** Set if the operator has named a language model. */
  model?: ModelFacts;
  /** The command that is running. */
  invocation?: Invocation;
  /** Set when it runs again after `askToConfirm`: what followed `confirm`, usually nothing. */
  confirmed?: string;
}

export type Step = (ctx: Context) => Outcome | Promise<Outcome>;

/**
 * Work that must not hold the transaction: a download, a worker, another account. This transaction commits first.
 * The work gives the step to run in a new one, or the final screen if no more is to be stored.
 */
export interface Later {
  later: (services: Services & { jobs: JobControl }) => Promise<Step | Screen>;
}

/** How a message waits for a job. Commands call `startJob` in place of this. */
export interface JobControl {
  /** Runs a job that this message has just stored, and gives the step that finishes it. */
  run(job: Row<'jobs'>, input: unknown): Promise<Step>;
  /** The same for a job that was started earlier. Gives nothing if it cannot be claimed. */
  takeOver(job: Row<'jobs'>): Promise<Step | undefined>;
  abort(id: number): void;
  /** The same for the button on its progress. Returns whether a message that waits here will say that it stopped. */
  abortByButton(id: number): boolean;
}

export type Outcome = Screen | Later;

export const later = (work: Later['later']): Later => ({ later: work });
