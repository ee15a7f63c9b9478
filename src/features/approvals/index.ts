import { sql } from 'kysely';
import type { Command, Feature, OfficeScope, ScheduledJob, Watcher } from '../../engine/index.ts';
import { decisionCommands } from './decide.ts';
import type { Application, Flow } from './flow.ts';
import { afterUndelivered, followRequests } from './follow.ts';
import { askAgain, nudges } from './nudge.ts';
import { chainFormatter } from './policy.ts';
import { pruneCards } from './prune.ts';
import { followApprovers, rerouteAround } from './reroute.ts';
import { countRevisions, noDecidingForOneself, noGainByMerging } from './self-dealing.ts';
import { standInsDecideWhileAsked } from './turns.ts';
import { waitingCommand } from './waiting.ts';

export { approversOf, approversOfRequest, awayToday } from './approvers.ts';
export { decisionFields, personField, refuseIfNotStaff, refuseIfOutOfReach, refuseUnfitOwner } from './fields.ts';
export { approvedBy, type Flow, isAskedToDecide, nameOf, namesOf, PENDING } from './flow.ts';
export { followUp, revertsImport } from './follow.ts';
export { notify } from './notices.ts';
export { closedDays } from './nudge.ts';
export { approvalPolicy } from './policy.ts';
export { approvalSteps, formatSteps, isManagerAlone, loadChain, type Step, saveChain } from './steps.ts';
export { noGainByMerging };

const flows: Flow[] = [];

/** Call it when people go away or come back. */
export const handOver = (personIds: readonly number[], scope: OfficeScope): Promise<void> =>
  rerouteAround(flows, personIds, scope);

/**
 * Gives a kind of record its approvals. The feature lists what comes back among its own: the commands
 * `approve`, `reject` and `cancel`, and the watchers after those of its own rules. From then on it only
 * writes rows. Whatever becomes pending, by any route, goes to its approvers.
 */
export function approvalsFor<R extends Application>(
  declared: Flow<R>,
): { commands: Command[]; watchers: Watcher[]; scheduledJobs: ScheduledJob[] } {
  const flow = declared as unknown as Flow;
  flows.push(flow);
  return {
    commands: decisionCommands(flow),
    watchers: [
      noDecidingForOneself(flow),
      noGainByMerging(flow.kind.table, flow.permission, flow.kind.plural),
      standInsDecideWhileAsked(flow),
      countRevisions(flow),
      followRequests(flow),
      followApprovers(flow),
    ],
    scheduledJobs: [nudges(flow)],
  };
}

export const approvalsFeature: Feature = {
  name: 'approvals',
  summary: 'Requests that wait for a decision',
  sentences: () => import('./sentences.ts'),
  tables: {
    approval_cards: { notBackedUp: 'says what was sent' },
    approval_chains: {
      rulebook: { governed: sql`select where rule.subject is not null`, what: 'an approval policy', shownBy: 'audit' },
    },
    approval_steps: {},
  },
  auditFormatters: [chainFormatter],
  onLink: (scope) => askAgain(flows, scope),
  isEssential: true,
  commands: [waitingCommand(flows)],
  menu: {
    suggestions: [
      {
        label: 'Approvals',
        command: 'approvals',
        example: 'What’s waiting for my approval?',
        rank: 5,
        isFor: (actor) => flows.some(({ permission }) => actor.passes(permission)),
      },
    ],
    sections: [{ under: 'Waiting for you', command: 'approvals' }],
  },
  onUndelivered: (outgoing, scope) => afterUndelivered(flows, outgoing, scope),
  prune: ({ db }, _, most) => pruneCards(flows, db, most),
};
