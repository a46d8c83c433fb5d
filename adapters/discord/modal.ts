import {
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  ComponentType,
  TextInputStyle,
} from 'discord.js';
import type { Form, FormField } from '../../src/core/reply.ts';
import { shorten } from './shorten.ts';

const LONGEST_VALUE = 4000;

/** Leaves out a field whose value is too long, which then keeps that value. Undefined if no field is left. */
export function toModal(form: Form): APIModalInteractionResponseCallbackData | undefined {
  const fields = form.fields.filter((field) => (field.value ?? '').length <= LONGEST_VALUE);
  if (fields.length === 0) return undefined;
  return {
    custom_id: form.data,
    title: shorten(form.title, 45),
    components: fields.map((field) => ({
      type: ComponentType.Label,
      label: shorten(field.label, 45),
      component: toInput(field),
    })),
  };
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
