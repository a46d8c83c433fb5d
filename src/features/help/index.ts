import type { Command } from '../../engine/command.ts';
import { exit, history, manage, more, page, resume } from '../browse/navigation.ts';
import { redo, undo } from '../browse/undo.ts';
import { help, start } from './commands.ts';
import { cancel, confirm, reopen } from './confirmation.ts';

export const generalCommands: Command[] = [
  help,
  start,
  undo,
  redo,
  confirm,
  cancel,
  resume,
  page,
  history,
  exit,
  more,
  manage,
  reopen,
];
