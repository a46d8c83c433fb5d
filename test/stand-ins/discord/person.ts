import { extname } from 'node:path';
import type { Outcome, Person, Shown } from '../driver.ts';
import type { EventPlayer } from './event-player.ts';
import { accepts, fillIn, OPTION } from './registration.ts';
import { FILE_LIMIT, type Upload } from './rules.ts';
import {
  type Account,
  APPLICATION_ID,
  appPermissions,
  type Channel,
  type Interaction,
  type Posted,
  toPayload,
  visibleTo,
  type Watch,
  type World,
} from './world.ts';

const MIME_TYPES: Record<string, string> = { '.png': 'image/png', '.jpg': 'image/jpeg', '.mp3': 'audio/mpeg' };

/** A user in one chat, with what only Discord lets them do. */
export class DiscordPerson implements Person {
  readonly id: string;
  readonly chatId: string;
  readonly #world: World;
  readonly #player: EventPlayer;
  readonly #user: Account;
  readonly #channel: Channel;
  #form: { modal: any; pressed?: Posted } | undefined;

  constructor(world: World, player: EventPlayer, user: Account, channel: Channel) {
    this.#world = world;
    this.#player = player;
    this.#user = user;
    this.#channel = channel;
    this.id = user.id;
    this.chatId = channel.id;
  }

  send(text: string): Promise<Outcome> {
    return this.#type(text);
  }

  upload(name: string, bytes: Uint8Array | string, caption = ''): Promise<Outcome> {
    const file = { name, bytes: typeof bytes === 'string' ? Buffer.from(bytes) : bytes };
    const needsCommand = (this.#channel.guild || this.#player.endpoint) && !caption.startsWith('/');
    return this.#type(needsCommand ? `/import ${caption}` : caption, file);
  }

  /** Sends a copy of someone's message, which has no text or files of its own. */
  forward(content: string, file?: Upload): Promise<Outcome> {
    return this.#post({
      ...this.#written(''),
      flags: 1 << 14,
      message_reference: { type: 1, channel_id: this.#world.nextId(), message_id: this.#world.nextId() },
      message_snapshots: [{ message: { type: 0, ...this.#written(content, file) } }],
    });
  }

  /** Runs a slash command with named options. */
  async slash(name: string, values: Record<string, string | number | boolean | Upload> = {}): Promise<Outcome> {
    const attachments: Record<string, object> = {};
    const options = Object.entries(values).map(([key, value]) => {
      const option = this.#option(name, key);
      if (!accepts(option, value)) throw new Error(`/${name} ${key} does not take that value`);
      return {
        name: key,
        type: option.type,
        value: typeof value === 'object' ? this.#attach(value, attachments) : value,
      };
    });
    return this.#outcome(await this.#interact(2, { name, type: 1, options, resolved: { attachments } }));
  }

  /** Runs a slash command from an app that still shows an earlier registration, in which every option is text. */
  async staleSlash(name: string, values: Record<string, string> = {}): Promise<Outcome> {
    const options = Object.entries(values).map(([key, value]) => ({ name: key, type: OPTION.text, value }));
    return this.#outcome(await this.#interact(2, { name, type: 1, options }));
  }

  /** The choices offered for a half-typed option. */
  async complete(name: string, option: string, typed: string): Promise<{ name: string; value: string }[]> {
    if (!this.#option(name, option).autocomplete) throw new Error(`/${name} ${option} does not autocomplete`);
    const options = [{ name: option, type: OPTION.text, value: typed, focused: true }];
    return (await this.#interact(4, { name, type: 1, options })).interaction?.response?.data.choices;
  }

  async press(label: string, on?: Shown): Promise<Outcome> {
    const candidates = on ? [on] : this.messages().reverse();
    for (const shown of candidates) {
      const buttons = shown.buttons.flat().filter((button) => button.data);
      const button = buttons.find((one) => one.label === label) ?? buttons.find((one) => one.label.includes(label));
      if (!button) continue;
      // A snapshot may come from a chat that this user is not in.
      const pressed = this.#channel.messages.get(shown.id) ?? { ...this.#world.create(this.#channel, 0), shown };
      return this.#outcome(await this.#interact(3, { component_type: 2, custom_id: button.data }, pressed));
    }
    throw new Error(`No button "${label}". The newest message says: ${candidates[0]?.text}`);
  }

  async submit(values: Record<string, string | Upload>): Promise<Outcome> {
    if (!this.#form) throw new Error('No form is open');
    const { modal, pressed } = this.#form;
    const known = modal.components.flatMap((field: any) => [field.label, field.component.custom_id]);
    const unknown = Object.keys(values).find((key) => !known.includes(key));
    if (unknown) throw new Error(`The form has no field "${unknown}", only: ${known.join(', ')}`);
    const attachments: Record<string, object> = {};
    const components = modal.components.map(({ label, component: { type, custom_id, value: prefill } }: any) => {
      const value = values[custom_id] ?? values[label] ?? prefill ?? '';
      if (type === 4) return { type: 18, component: { type, custom_id, value } };
      const ids = typeof value === 'string' ? [] : [this.#attach(value, attachments)];
      return { type: 18, component: { type, custom_id, values: ids } };
    });
    const data = { custom_id: modal.custom_id, components, resolved: { attachments } };
    return this.#outcome(await this.#interact(5, data, pressed));
  }

  messages(): Shown[] {
    return visibleTo(this.#channel, this.#user).map((message) => message.shown);
  }

  setLanguage(tag: string): void {
    this.#user.language = tag;
  }

  block(): void {
    this.#user.direct.closed = true;
  }

  /**
   * What does not fit a registered command is sent as an ordinary message, as Discord's own app does. Where the bot
   * cannot read those, the user turns to `/do`.
   */
  async #type(text: string, file?: Upload): Promise<Outcome> {
    const [, word = '', rest = ''] = /^\/(\S+)\s*(.*)$/s.exec(text) ?? [];
    const name = word.toLowerCase();
    const options: any[] | undefined = this.#command(name)?.options;
    const values = options && fillIn(options, rest);
    const fileOption = options?.find((option) => option.type === OPTION.file);
    if (values && (fileOption || !file))
      return this.slash(name, { ...values, ...(file && { [fileOption.name]: file }) });
    if (word && (this.#channel.guild || this.#player.endpoint))
      return this.slash('do', { text, ...(file && { file }) });
    return this.#post(this.#channel.guild ? this.#written('') : this.#written(text, file));
  }

  #written(content: string, file?: Upload): object {
    const attachments: Record<string, object> = {};
    if (file) this.#attach(file, attachments, 'attachments');
    return { content, attachments: Object.values(attachments) };
  }

  async #post(fields: object): Promise<Outcome> {
    const { guild, id } = this.#channel;
    const payload = {
      id: this.#world.nextId(),
      type: 0,
      author: this.#profile(),
      channel_id: id,
      channel_type: guild ? 0 : 1,
      guild_id: guild?.id,
      ...fields,
    };
    return this.#outcome(await this.#player.play({ type: 'MESSAGE_CREATE', payload, channel: this.#channel }));
  }

  #interact(type: number, data: object, pressed?: Posted): Promise<Watch> {
    const id = this.#world.nextId();
    const user = this.#user;
    const channel = this.#channel;
    const { guild } = channel;
    const token = `token-${id.slice(-12)}`;
    const interaction: Interaction = { id, token, type, user, channel, pressed, createdAt: Date.now(), followUps: 0 };
    this.#world.interactions.set(token, interaction);
    const member = guild && { user: this.#profile(), permissions: guild.admins.includes(user.name) ? '8' : '2048' };
    const payload = {
      id,
      application_id: APPLICATION_ID,
      type,
      token,
      data,
      ...(guild ? { guild_id: guild.id, member, context: 0 } : { user: this.#profile(), context: 1 }),
      channel: { id: channel.id, type: guild ? (guild.thread ? 11 : 0) : 1 },
      message: pressed && toPayload(pressed),
      locale: user.language ?? 'en-US',
      entitlements: [],
      app_permissions: String(appPermissions(channel)),
      authorizing_integration_owners: guild?.botInstalled === false ? { 1: user.id } : { 0: guild?.id ?? '0' },
      attachment_size_limit: FILE_LIMIT,
    };
    return this.#player.play({ type: 'INTERACTION_CREATE', payload, channel, interaction });
  }

  #outcome({ touched, interaction }: Watch): Outcome {
    const messages = [...touched.values()].map((message) => message.shown);
    const outcome = { messages, text: messages.map((message) => message.text).join('\n') };
    const modal = interaction?.response?.type === 9 ? interaction.response.data : undefined;
    this.#form = modal && { modal, pressed: interaction?.pressed };
    if (!modal) return outcome;
    const fields = modal.components.map(({ label, description, component }: any) => ({
      name: component.custom_id,
      label,
      description,
      value: component.value ?? '',
    }));
    return { ...outcome, form: { title: modal.title, fields } };
  }

  /** A file that is given to a command or a form is kept apart from those of messages. */
  #attach({ name, bytes }: Upload, into: Record<string, object>, folder = 'ephemeral-attachments'): string {
    const id = this.#world.nextId();
    const extension = extname(name);
    const filename = name
      .replaceAll(' ', '_')
      .replace(/[^\w.-]/g, '')
      .replace(/^(?=\.|$)/, id);
    const path = `/${folder}/${this.#channel.id}/${id}/${filename}`;
    this.#world.uploads.set(path, bytes);
    into[id] = {
      id,
      filename,
      title: filename === name ? undefined : name.slice(0, name.length - extension.length),
      size: bytes.length,
      content_type: MIME_TYPES[extension],
      url: `${this.#world.fileHost}${path}?ex=ffffffff`,
    };
    return id;
  }

  #command(name: string): any {
    return this.#world.commands.find((command) => command.name === name);
  }

  #option(command: string, name: string): any {
    const option = this.#command(command)?.options.find((one: any) => one.name === name);
    if (!option) throw new Error(`/${command} is not registered with an option "${name}"`);
    return option;
  }

  #profile(): object {
    return { id: this.#user.id, username: `user${this.#user.id.slice(-6)}`, global_name: this.#user.name };
  }
}
