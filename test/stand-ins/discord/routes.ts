import { checkCommands, ENTRY_POINT } from './registration.ts';
import { checkChoices, checkModal, demand, Refusal, type Upload } from './rules.ts';
import {
  APPLICATION_ID,
  type Channel,
  type Interaction,
  mayPost,
  type Posted,
  toPayload,
  type World,
} from './world.ts';

export interface Request {
  /** The parts of the path that stand for the template's braces. */
  params: string[];
  query: URLSearchParams;
  body: any;
  files: Upload[];
  receivedAt: number;
}

export interface Route {
  /** What `calls` names it. */
  name: string;
  method: string;
  template: string;
  handle: (request: Request) => unknown;
}

export interface Settings {
  gatewayUrl: string;
  verifyKey: string;
  /** Logins left of the day's thousand, and the time until there are more. */
  logins: { remaining: number; resetAfterMs: number };
  userInstall: boolean;
  /** The Interactions Endpoint URL. While it is set, no interaction goes through the gateway. */
  endpointUrl?: string;
}

const TOKEN_LIFE_MS = 15 * 60_000;
const WEBHOOK = '/webhooks/{webhook_id}/{webhook_token}';

export function createRoutes(world: World, settings: Settings): Route[] {
  const nonces = new Map<string, Posted>();

  function gateway(): object {
    const { remaining, resetAfterMs } = settings.logins;
    const limit = { total: 1000, remaining, reset_after: resetAfterMs, max_concurrency: 16 };
    return { url: settings.gatewayUrl, shards: 1, session_start_limit: limit };
  }

  function setCommands({ params, body }: Request): object {
    demand(params[0] === APPLICATION_ID, 'the commands belong to another application');
    checkCommands(body);
    if (!settings.userInstall && body.some((command: any) => command.integration_types?.includes(1))) {
      throw new Refusal(400, 50035, 'the application does not allow user installs');
    }
    const entryPoint = body.find((command: any) => command.type === ENTRY_POINT);
    if (world.entryPoint && !entryPoint) throw new Refusal(400, 50240, 'the Entry Point command is left out', true);
    world.entryPoint = entryPoint;
    world.commands = body
      .filter((command: any) => command !== entryPoint)
      .map((command: any) => ({ ...command, id: world.nextId() }));
    return [...world.commands, entryPoint].filter(Boolean);
  }

  function getCommands({ query }: Request): object {
    const whole = query.get('with_localizations') === 'true';
    const hidden = whole ? {} : { name_localizations: undefined, description_localizations: undefined };
    return [...world.commands, world.entryPoint].filter(Boolean).map((command) => ({ ...command, ...hidden }));
  }

  function application(): object {
    const { verifyKey, endpointUrl = null } = settings;
    return { id: APPLICATION_ID, verify_key: verifyKey, interactions_endpoint_url: endpointUrl };
  }

  function callback({ params: [id, token], query, body, files, receivedAt }: Request): object | undefined {
    const interaction = world.interactions.get(token!);
    if (!interaction || interaction.id !== id) throw new Refusal(404, 10062, 'no such interaction', true);
    const message = respond(world, interaction, body, files, receivedAt);
    if (query.get('with_response') !== 'true') return undefined;
    const resource = { type: body.type, message: message && toPayload(message) };
    return { interaction: { id, type: interaction.type, response_message_id: message?.id }, resource };
  }

  function answered([application, token]: string[]): Interaction {
    const interaction = world.interactions.get(token!);
    if (application !== APPLICATION_ID || !interaction?.response) {
      throw new Refusal(404, 10015, 'the interaction has had no first response', true);
    }
    if (Date.now() - interaction.createdAt > TOKEN_LIFE_MS) throw new Refusal(401, 50027, 'the token has expired');
    return interaction;
  }

  function followUp({ params, body, files }: Request): object {
    const interaction = answered(params);
    const { channel, original } = interaction;
    if (channel.guild?.botInstalled === false && ++interaction.followUps > 5) {
      throw new Refusal(400, 40094, 'more than 5 follow-ups', true);
    }
    const fills = original?.loading && channel.messages.has(original.id);
    const message = fills ? original : world.create(channel, body.flags, interaction);
    return toPayload(world.write(message, body, files, interaction));
  }

  function answerMessage(params: string[]): [Posted, Interaction] {
    const interaction = answered(params);
    return [messageIn(interaction.channel, params[2] ?? interaction.original?.id), interaction];
  }

  function editAnswer({ params, body, files }: Request): object {
    const [message, interaction] = answerMessage(params);
    return toPayload(world.write(message, body, files, interaction));
  }

  const deleteAnswer = ({ params }: Request): void => world.remove(...answerMessage(params));

  function writable(id: string | undefined): Channel {
    const channel = world.channels.get(id!);
    if (!channel) throw new Refusal(404, 10003, 'no such channel');
    if (channel.guild?.botInstalled === false) throw new Refusal(403, 50001, 'the bot is not in this server');
    if (mayPost(channel)) return channel;
    world.end(channel);
    throw channel.guild ? new Refusal(403, 50013, 'no permission') : new Refusal(403, 50007, 'the chat is closed');
  }

  function createMessage({ params, body, files }: Request): object {
    const channel = writable(params[0]);
    const earlier = body.enforce_nonce ? nonces.get(body.nonce) : undefined;
    const message = earlier ?? world.write(world.create(channel, body.flags), body, files);
    nonces.set(body.nonce, message);
    return toPayload(message);
  }

  function editMessage({ params, body, files }: Request): object {
    const message = messageIn(writable(params[0]), params[1]);
    if (message.onlyFor) throw new Refusal(404, 10008, 'an ephemeral message is not in the channel');
    return toPayload(world.write(message, body, files));
  }

  const deleteMessage = ({ params }: Request): void => world.remove(messageIn(writable(params[0]), params[1]));

  function openDirect({ body }: Request): object {
    const account = world.accounts.get(body.recipient_id);
    if (!account) throw new Refusal(400, 10013, 'no such user');
    return { id: account.direct.id, type: 1 };
  }

  const table: [string, string, string, Route['handle']][] = [
    ['callback', 'POST', '/interactions/{interaction_id}/{interaction_token}/callback', callback],
    ['followUp', 'POST', WEBHOOK, followUp],
    ['editAnswer', 'PATCH', `${WEBHOOK}/messages/@original`, editAnswer],
    ['editAnswer', 'PATCH', `${WEBHOOK}/messages/{message_id}`, editAnswer],
    ['deleteAnswer', 'DELETE', `${WEBHOOK}/messages/@original`, deleteAnswer],
    ['deleteAnswer', 'DELETE', `${WEBHOOK}/messages/{message_id}`, deleteAnswer],
    ['createMessage', 'POST', '/channels/{channel_id}/messages', createMessage],
    ['editMessage', 'PATCH', '/channels/{channel_id}/messages/{message_id}', editMessage],
    ['deleteMessage', 'DELETE', '/channels/{channel_id}/messages/{message_id}', deleteMessage],
    ['openDirect', 'POST', '/users/@me/channels', openDirect],
    ['setCommands', 'PUT', '/applications/{application_id}/commands', setCommands],
    ['getCommands', 'GET', '/applications/{application_id}/commands', getCommands],
    ['getGateway', 'GET', '/gateway/bot', gateway],
    ['getApplication', 'GET', '/applications/@me', application],
  ];
  return table.map(([name, method, template, handle]) => ({ name, method, template, handle }));
}

/** An interaction's first response, whether it came by a call or as the answer to an HTTP request. */
export function respond(
  world: World,
  interaction: Interaction,
  body: any,
  files: Upload[],
  at: number,
): Posted | undefined {
  const { type, data } = body;
  const { channel, pressed } = interaction;
  if (interaction.response) throw new Refusal(400, 40060, 'the interaction has been acknowledged');
  if (at - interaction.createdAt > world.deadlineMs) throw new Refusal(404, 10062, 'answered after 3 seconds', true);
  demand((type === 8) === (interaction.type === 4), 'autocomplete is answered with choices, and nothing else is');
  demand(pressed || (type !== 6 && type !== 7), 'there is no message to update');
  demand(type !== 9 || interaction.type !== 5, 'a modal cannot answer a modal');
  demand(type >= 4 && type <= 9, 'unknown response type');

  if (type === 4)
    interaction.original = world.write(world.create(channel, data.flags, interaction), data, files, interaction);
  if (type === 5) world.show((interaction.original = world.create(channel, data?.flags, interaction)), interaction);
  if (type === 6) interaction.original = pressed;
  if (type === 7) interaction.original = world.write(pressed!, data, files, interaction);
  if (type === 8) checkChoices(data.choices);
  if (type === 9) checkModal(data);
  interaction.response = { type, at, data: type >= 8 ? data : undefined };
  for (const watch of channel.watchers) if (watch.interaction === interaction) watch.wake();
  return interaction.original;
}

function messageIn(channel: Channel, id: string | undefined): Posted {
  const message = channel.messages.get(id!);
  if (!message) throw new Refusal(404, 10008, 'no such message');
  return message;
}
