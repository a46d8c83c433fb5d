import type { PgTable } from 'drizzle-orm/pg-core';
import type { Localizable } from '../protocol/phrase.ts';
import type { ViewName } from '../protocol/reply.ts';
import { sharedSchema } from '../store/schema/define.ts';
import type { Kit } from '../store/schema/kit.ts';
import type { AccountHooks } from './account-hooks.ts';
import type { Command, PasteHandler, Registry, View } from './command.ts';
import type { JobKind } from './jobs/kind.ts';
import type { Services, Timer } from './services.ts';

/** All that a folder of `features` adds to the bot. `app.ts` lists each one. */
export interface Feature {
  commandGroups?: readonly CommandGroup[];
  /** A view replaces one of the same name from a feature that is listed earlier. */
  views?: Partial<Record<ViewName, View>>;
  /** Each is called once, when the core starts. */
  timers?: readonly ((services: Services, registry: Registry) => Timer)[];
  jobKinds?: readonly JobKind[];
  /** Its own tables, for either database. After changing them, run `npm run migrations`. */
  schema?: (kit: Kit) => Record<string, PgTable>;
  accountHooks?: AccountHooks;
  onPaste?: PasteHandler;
}

/** Commands under a heading of the reference. Groups with the same heading are listed as one. */
export interface CommandGroup {
  heading: Localizable;
  commands: readonly Command[];
}

/** The shared tables and those of every feature. */
export function wholeSchema(features: readonly Feature[], kit: Kit): Record<string, PgTable> {
  const schemas = [sharedSchema(kit), ...features.map(({ schema }) => schema?.(kit) ?? {})];
  return Object.fromEntries(schemas.flatMap((schema) => Object.entries<PgTable>(schema)));
}
