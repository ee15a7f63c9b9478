import { sql } from 'kysely';
import { withNext } from '../../../db/together.ts';
import type { Answer } from '../in/request.ts';
import { runWatchers } from '../journal/watchers.ts';
import { revertButton } from '../reply/buttons.ts';
import type { Reply } from '../reply/reply.ts';
import { stateOf } from './command-run.ts';
import { awaitConfirmation, propose, refuseIfStale } from './confirmation.ts';
import { perform } from './perform.ts';
import { rollBackTo } from './savepoint.ts';
import type { Scope } from './scope.ts';

export const SAVEPOINT = 'command';

export interface Outcome {
  reply: Reply;
  state: 'changed' | 'unchanged' | 'asked';
  awaits?: Answer['awaits'];
}

function withUndo(reply: Reply, scope: Scope): Reply {
  const { isFinal, reverts, isPublic } = stateOf(scope);
  if (isFinal || reverts !== undefined || isPublic || reply.hasWayBack) return reply;
  return { ...reply, buttons: [...(reply.buttons ?? []), revertButton('undo', scope.changeId)] };
}

/** Performs the request's text and runs the watchers. A change that must be confirmed is rolled back and previewed. */
export async function execute(scope: Scope): Promise<Outcome> {
  const state = stateOf(scope);
  const reply = await perform(scope.request.text, scope);
  if (state.isView) await withNext(scope.db, sql`select assert_unchanged(${scope.changeId})`);
  const changed = (!state.isView && (await runWatchers(scope))) || state.watchedUpTo !== undefined || state.isFinal;
  const { preview: toShow, confirmed, asksEvenIfUnchanged, remarks } = state;
  const withRemarks = (shown: Reply): Reply => ({ ...shown, blocks: [...shown.blocks, ...remarks] });
  if (confirmed) await refuseIfStale(scope, confirmed);
  if (confirmed || !(changed || asksEvenIfUnchanged) || !toShow) {
    await state.lastStep?.();
    return { reply: withRemarks(changed ? withUndo(reply, scope) : reply), state: changed ? 'changed' : 'unchanged' };
  }

  const { proposal, preview } = await propose(scope, withRemarks(toShow));
  await rollBackTo(scope.db, SAVEPOINT);
  await state.afterPreview?.();
  return { reply: await awaitConfirmation(scope, proposal, preview), state: 'asked', awaits: 'confirm' };
}
