import type { Command } from '../../engine/command.ts';
import { adjustCommands } from './adjust.ts';
import { cancelImport, confirmImport, problemsCommand } from './confirm.ts';
import { backupCommand, exportCommand } from './export.ts';
import { importCommand } from './import.ts';

export { importView } from './view.ts';

export const fileCommands: Command[] = [
  importCommand,
  confirmImport,
  cancelImport,
  ...adjustCommands,
  problemsCommand,
  exportCommand,
  backupCommand,
];
