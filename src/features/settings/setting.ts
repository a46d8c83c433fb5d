import type { Account } from '../../collection/collection.ts';
import type { Localizable } from '../../protocol/phrase.ts';

/** One thing that a user can set: how it is named, shown, offered and parsed. */
export interface Setting {
  /** The word for it in `settings NAME VALUE`. */
  name: string;
  aliases: readonly string[];
  label: Localizable;
  description: Localizable;
  /** Values to offer as buttons. */
  choices: readonly Choice[];
  /** Asks for a value that is not among the choices, in at most 45 characters. Absent if the choices are complete. */
  question?: Localizable;
  /** The account's value, which need not be among the choices. */
  current(account: Account, now: number): Choice;
  parse(text: string, now: number): ParsedSetting;
}

export interface Choice {
  /** As it is typed in a command, which is the same in every language. */
  value: string;
  label: Localizable;
}

/** The fields of the account to change, or why the text cannot be used. */
export type ParsedSetting = Partial<Account> | { problem: Localizable };
