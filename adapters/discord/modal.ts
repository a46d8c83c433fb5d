import {
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  type APIModalSubmission,
  ComponentType,
  TextInputStyle,
} from 'discord.js';
import { localizePlain } from '../../src/protocol/localize.ts';
import { t } from '../../src/protocol/phrase.ts';
import type { Form, FormField } from '../../src/protocol/reply.ts';
import { shorten } from '../common/shorten.ts';

const MAX_VALUE_LENGTH = 4000;
const MAX_LABEL_LENGTH = 45;
/** For a field's description or placeholder. */
const MAX_HINT_LENGTH = 100;
/** Starts the id of a field that opens empty because its value does not fit. */
const WITHHELD = 'withheld:';

export function toModal(form: Form, language: string): APIModalInteractionResponseCallbackData {
  return {
    custom_id: form.data,
    title: shorten(form.title, MAX_LABEL_LENGTH),
    components: form.fields.map((field) => toLabel(field, language)),
  };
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

function toLabel(field: FormField, language: string): APILabelComponent {
  const common = { type: ComponentType.Label, label: shorten(field.label, MAX_LABEL_LENGTH) } as const;
  if ((field.value ?? '').length <= MAX_VALUE_LENGTH) return { ...common, component: toInput(field) };
  const empty = { name: WITHHELD + field.name, label: field.label, multiline: true };
  const description = shorten(localizePlain(t('discord-field-too-long'), language), MAX_HINT_LENGTH);
  return { ...common, description, component: toInput(empty) };
}

function toInput(field: FormField): APILabelComponent['component'] {
  const common = { custom_id: field.name, required: field.required ?? false };
  if (field.file) return { ...common, type: ComponentType.FileUpload };
  return {
    ...common,
    type: ComponentType.TextInput,
    style: field.multiline || field.value?.includes('\n') ? TextInputStyle.Paragraph : TextInputStyle.Short,
    value: field.value || undefined,
    placeholder: field.placeholder ? shorten(field.placeholder, MAX_HINT_LENGTH) : undefined,
  };
}
