import type { Command } from '../../../engine/command.ts';
import { add } from './add.ts';
import { findCards, listCards, research, show, sortCards } from './browse.ts';
import { clearCards, deleteCards, edit, move, reverse } from './change.ts';
import { remark } from './remark.ts';
import { due, schedule, suspend, unsuspend } from './schedule.ts';

export const cardCommands: Command[] = [
  add,
  edit,
  remark,
  deleteCards,
  show,
  listCards,
  findCards,
  sortCards,
  move,
  reverse,
  suspend,
  unsuspend,
  schedule,
  due,
  research,
  clearCards,
];
