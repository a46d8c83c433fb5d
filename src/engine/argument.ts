import type { z } from 'zod';
import type { Bounds } from '../protocol/api.ts';
import type { Localizable, Phrase } from '../protocol/phrase.ts';

/** One argument of a command: how it is typed, checked, asked for and completed. */
export interface Argument {
  /** Gets a string, or a list of them with `many`. Give each check its message by `encodeText(t(…))`. */
  type: z.ZodType;
  /** At most 100 characters. */
  help: Localizable;
  /**
   * How much it takes of the text before the first prefix. Such positional arguments are filled in the order declared.
   * An argument with neither `take` nor a prefix can be given only by name.
   */
  take?: 'word' | 'numbers' | 'rest';
  /** Such as `q/`. The first is the one that is shown. */
  prefixes?: readonly string[];
  /** It can be repeated. In a form or a slash option, this separates the values. */
  many?: ',' | '\n';
  completes?: 'deck' | 'tag' | 'command' | readonly string[];
  /** The `completes` list holds every valid value, so a platform may show it as a fixed set of choices. */
  closed?: boolean;
  /** Every valid value is a whole number within these bounds. It still arrives as text. */
  integer?: Bounds;
  /** It is on or off, and is turned on by giving its name as its value. */
  flag?: boolean;
  /** The question to put when it is required and missing, of at most 45 characters. */
  ask?: Phrase;
  /** An upload, which the command finds in the message's attachments. */
  file?: boolean;
}

export type Arguments = Record<string, Argument>;

export type Values = Record<string, string | string[]>;

export type Parsed<Args extends Arguments> = { [Name in keyof Args]: z.output<Args[Name]['type']> };

export const isRequired = (argument: Argument): boolean => !argument.type.safeParse(undefined).success;
