import { z } from 'zod';
import { block, plain, read, text } from './block-kit.ts';

const TRIGGER_LIFE_MS = 3_000;

export const option = z.strictObject({ text: plain(75), value: text(75) });
const options = z.array(option).min(1).max(100);
const userId = z.string().regex(/^[UW]\w+$/);
const element = (type, shape = {}) => z.strictObject({ type: z.literal(type), action_id: text(255), ...shape });
const input = z.strictObject({
  type: z.literal('input'),
  block_id: text(255),
  label: plain(2000),
  hint: plain(2000).optional(),
  optional: z.boolean(),
  element: z.discriminatedUnion('type', [
    element('plain_text_input', {
      multiline: z.boolean(),
      initial_value: text(3000).optional(),
      placeholder: plain(150),
    }),
    element('datepicker', { initial_date: z.iso.date().optional() }),
    element('static_select', { options, initial_option: option.optional() }),
    element('multi_static_select', { options, initial_options: options.optional() }),
    element('external_select', { min_query_length: z.int() }),
    element('multi_external_select', { min_query_length: z.int() }),
    element('users_select', { initial_user: userId.optional() }),
    element('multi_users_select', { initial_users: z.array(userId).min(1).optional() }),
    element('conversations_select', { initial_conversation: text(20).optional(), filter: z.object() }),
    element('file_input'),
  ]),
});
const inView = block.refine(({ type }) => !['table', 'data_visualization'].includes(type), 'not taken in a view');
const view = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('home'), blocks: z.array(inView).max(100) }),
  z.strictObject({
    type: z.literal('modal'),
    title: plain(24),
    submit: plain(24).optional(),
    callback_id: text(255).optional(),
    private_metadata: text(3000).optional(),
    blocks: z
      .array(z.union([input, inView]))
      .min(1)
      .max(100),
  }),
]);

export const inputsOf = ({ blocks }) => blocks.filter(({ type }) => type === 'input');

/** The rule that a modal or a Home tab breaks, if any. */
export function faultInView(shown) {
  const parsed = view.safeParse(JSON.parse(JSON.stringify(shown)));
  if (!parsed.success) return z.prettifyError(parsed.error);
  if (Buffer.byteLength(JSON.stringify(shown)) > 250_000) return 'a view is over 250 kB';
  const ids = inputsOf(shown).map(({ block_id }) => block_id);
  if (ids.length > 0 && !shown.submit) return 'a modal with inputs has no submit button';
  return new Set(ids).size === ids.length ? undefined : 'a block_id is used twice';
}

/** A view as its reader gets it. */
export const readView = (shown) => ({
  ...read({ blocks: shown.blocks.filter(({ type }) => type !== 'input') }),
  inputs: Object.fromEntries(inputsOf(shown).map(({ label, element }) => [label.text, element])),
});

/** One input's state when submitted: what was entered, or else what it opened with. */
export function stateOf({ element }, entered) {
  const { type, initial_value, initial_date, initial_option, initial_user, initial_users } = element;
  const picked = (value) => ({ value, text: { type: 'plain_text', text: value } });
  const states = {
    plain_text_input: () => ({ value: (entered ?? initial_value) || null }),
    datepicker: () => ({ selected_date: entered ?? initial_date ?? null }),
    users_select: () => ({ selected_user: entered?.id ?? initial_user ?? null }),
    multi_users_select: () => ({ selected_users: entered?.map(({ id }) => id) ?? initial_users ?? [] }),
    conversations_select: () => ({ selected_conversation: entered?.id ?? element.initial_conversation ?? null }),
    file_input: () => ({ files: entered ?? [] }),
  };
  const chosen = () =>
    type.startsWith('multi_')
      ? { selected_options: entered?.map(picked) ?? element.initial_options ?? [] }
      : { selected_option: entered ? picked(entered) : (initial_option ?? null) };
  return { type, ...(states[type] ?? chosen)() };
}

function checked(slack, body, accept) {
  const shown = typeof body.view === 'string' ? JSON.parse(body.view) : body.view;
  const fault = faultInView(shown);
  if (!fault) return accept(shown);
  slack.violate(fault);
  return { ok: false, error: 'invalid_arguments' };
}

export const VIEW_METHODS = {
  'views.open'(slack, body) {
    const trigger = slack.triggers.get(body.trigger_id);
    if (!slack.triggers.delete(body.trigger_id)) slack.violate('a trigger_id was unknown, or used twice');
    if (!(performance.now() - trigger?.at < Math.max(TRIGGER_LIFE_MS, slack.acknowledgeWithinMs)))
      return { ok: false, error: 'expired_trigger_id' };
    return checked(slack, body, (shown) => {
      slack.modals.push({ ...shown, id: slack.nextId('V'), userId: trigger.userId });
      return { view: slack.modals.at(-1) };
    });
  },
  'views.update': (slack, body) =>
    checked(slack, body, (shown) => ({
      view: Object.assign(
        slack.modals.find(({ id }) => id === body.view_id),
        shown,
      ),
    })),
  'views.publish': (slack, body) =>
    checked(slack, body, (shown) => ({ view: slack.homes.set(body.user_id, shown) && shown })),
};
