import {
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  type APIModalSubmission,
  ComponentType,
  TextInputStyle,
} from 'discord.js';
import type { Form, FormField } from '../../src/protocol/reply.ts';
import { shorten } from '../common/shorten.ts';

const LONGEST_VALUE = 4000;
/** Starts the id of a field that opens empty because its value does not fit. */
const WITHHELD = 'withheld:';
const WITHHELD_NOTE =
  'Too long to show. Leave it empty to keep it. For a long new text, use the slash command’s options.';

export function toModal(form: Form): APIModalInteractionResponseCallbackData {
  return { custom_id: form.data, title: shorten(form.title, 45), components: form.fields.map(toLabel) };
}

/** The texts of a submitted form. A withheld field that stayed empty is left out, and so keeps its value. */
export function modalValues({ components }: APIModalSubmission): Record<string, string> {
  const values: Record<string, string> = {};
  for (const item of components) {
    if (item.type !== ComponentType.Label || item.component.type !== ComponentType.TextInput) continue;
    const { custom_id: id, value = '' } = item.component;
    if (!id.startsWith(WITHHELD)) values[id] = value;
    else if (value.trim()) values[id.slice(WITHHELD.length)] = value;
  }
  return values;
}

function toLabel(field: FormField): APILabelComponent {
  const common = { type: ComponentType.Label, label: shorten(field.label, 45) } as const;
  if ((field.value ?? '').length <= LONGEST_VALUE) return { ...common, component: toInput(field) };
  const empty = { name: WITHHELD + field.name, label: field.label, multiline: true };
  return { ...common, description: WITHHELD_NOTE, component: toInput(empty) };
}

function toInput(field: FormField): APILabelComponent['component'] {
  const common = { custom_id: field.name, required: field.required ?? false };
  if (field.file) return { ...common, type: ComponentType.FileUpload };
  return {
    ...common,
    type: ComponentType.TextInput,
    style: field.multiline || field.value?.includes('\n') ? TextInputStyle.Paragraph : TextInputStyle.Short,
    value: field.value || undefined,
    placeholder: field.placeholder ? shorten(field.placeholder, 100) : undefined,
  };
}
