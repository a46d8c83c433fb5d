import type { Command } from '../../core/command.ts';
import { cancel, confirm, reopen } from './answers.ts';
import { help, start } from './help.ts';
import { exit, history, manage, more, page, resume } from './navigation.ts';
import { redo, undo } from './undo.ts';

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
