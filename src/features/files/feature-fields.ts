import type { Restoration } from '../../engine/account-hooks.ts';
import type { Context } from '../../engine/command.ts';
import { damagedBackup } from '../../formats/backup/damaged.ts';

// The fields that other features declare for a backup.

const declaredFields = ({ registry }: Context) => registry.accountHooks.flatMap(({ backup }) => backup ?? []);

export async function saveFeatureFields(ctx: Context): Promise<Record<string, unknown>> {
  const fields: Record<string, unknown> = {};
  for (const field of declaredFields(ctx)) fields[field.name] = await field.save(ctx);
  return fields;
}

/** A backup from before a feature existed lacks its field, which is skipped. So is a field that no feature declares. */
export async function planFeatureFields(ctx: Context, saved: Record<string, unknown>): Promise<Restoration[]> {
  const restorations: Restoration[] = [];
  for (const field of declaredFields(ctx).filter(({ name }) => Object.hasOwn(saved, name))) {
    const parsed = field.type.safeParse(saved[field.name]);
    if (!parsed.success) throw damagedBackup(field.name);
    const restoration = await field.planRestore(ctx, parsed.data, ctx.message.user);
    if (restoration) restorations.push(restoration);
  }
  return restorations;
}
