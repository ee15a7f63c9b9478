import { loadActor } from '../access/actor.ts';
import { aliasesOf } from '../declare/aliases.ts';
import { findPerson } from '../identity/find.ts';
import { type Identity, identify } from '../identity/identify.ts';
import { findOrJoin } from '../identity/join.ts';
import { zoneToAskFor } from '../identity/zone-question.ts';
import { LIMITS } from '../in/limits.ts';
import { type Answer, type Request, spellMentions } from '../in/request.ts';
import { noteAboutRefused } from '../journal/about.ts';
import { closeActivity, releaseEvent } from '../journal/activity.ts';
import { readingIn } from '../office/reading.ts';
import { withShortButtons } from '../reply/buttons.ts';
import { faultsByField, offeringForm } from '../reply/form-offer.ts';
import type { Reply } from '../reply/reply.ts';
import type { Interpreter } from '../talk/interpreter.ts';
import { respond } from '../talk/respond.ts';
import { withWelcome } from '../talk/welcome.ts';
import { CommandRun, stateOf } from './command-run.ts';
import { awaitAnswer } from './confirmation.ts';
import type { Entry } from './entry.ts';
import { enter } from './entry.ts';
import { Refusal } from './refusal.ts';
import type { BaseScope, OfficeScope, Scope } from './scope.ts';

function scopeFor(request: Request, { actor, office }: Omit<Identity, 'visit'>, officeScope: OfficeScope): Scope {
  const profileZone = request.speaker.platform === 'console' ? undefined : request.speaker.zone;
  const zone = actor.facts.timezone ?? profileZone ?? office.zone;

  const kept = aliasesOf(officeScope.registry)?.redact(request.text) ?? request.text;
  return {
    ...officeScope,
    office,
    zone,
    actor,
    request,
    reading: readingIn({ ...officeScope, office }, zone),
    run: new CommandRun(spellMentions(kept, request.mentions)),
  };
}

function refusalOnEntry({ actor, office, via }: Scope, commandsThisMinute: number): Refusal | undefined {
  if (via !== 'console' && commandsThisMinute > LIMITS.commandsAMinute) {
    return new Refusal('limit', `The limit is ${LIMITS.commandsAMinute} commands a minute. Please wait a moment.`);
  }
  if (!actor.facts.isCurrent) return new Refusal('denied', 'You no longer have access to this office.');
  if (office.isLocked && !actor.has('admin'))
    return new Refusal('denied', 'This office is locked: only admins may use it.');
  return undefined;
}

/** Someone may be named before they have ever spoken to the bot. */
async function enrolMentioned(scope: Scope): Promise<void> {
  if (!scope.actor.isMember) return;
  for (const profile of Object.values(scope.request.mentions?.people ?? {})) {
    if (profile.standing !== 'outsider') await findOrJoin(scope, profile);
  }
}

async function replyToRefusal(refusal: Refusal, scope: Scope): Promise<Reply> {
  const reply = await offeringForm(refusal, scope);
  return refusal.extras.keepsFile ? awaitAnswer(scope, undefined, reply) : reply;
}

/** The speaker's scope, for work that will be rolled back. It does not wait for a command of theirs under way. */
export async function enterForDryRun(baseScope: BaseScope, request: Request): Promise<Scope> {
  const { scope: officeScope } = (await enter(
    baseScope,
    { ...request, eventId: undefined },
    { isVisit: false },
  )) as Entry;
  const personId = await findPerson(officeScope.db, request.speaker);
  const known = personId ? await loadActor(officeScope.db, personId) : undefined;
  const identity = known?.isMember
    ? { actor: known, office: officeScope.office }
    : await identify(request.speaker, officeScope);
  const scope = scopeFor(request, identity, officeScope);
  const refusal = refusalOnEntry(scope, 0);
  if (refusal) throw refusal;
  return scope;
}

/** One command, inside one transaction. Undefined for a repeated event. */
export async function runPipeline(
  baseScope: BaseScope,
  request: Request,
  interpreter?: Interpreter,
): Promise<Answer | undefined> {
  const entry = await enter(baseScope, request);
  if (!entry) return undefined;
  const identity = await identify(request.speaker, entry.scope, entry.visitor);
  const entered = { ...scopeFor(request, identity, entry.scope), isFirstVisit: identity.visit.isFirst };
  const refusedOnEntry = refusalOnEntry(entered, identity.visit.commandsThisMinute);
  if (!refusedOnEntry) await enrolMentioned(entered);

  const { scope, result } = refusedOnEntry
    ? { scope: entered, result: refusedOnEntry }
    : await respond(entered, interpreter);
  const isRefused = result instanceof Refusal;
  const outcome = isRefused ? result.code : result.state === 'asked' ? 'asked' : 'ok';
  if (isRefused) await noteAboutRefused(result, scope);
  const isChange = !isRefused && result.state === 'changed';
  await closeActivity(scope, outcome, isChange);
  const isRefusedForm = isRefused && request.isForm;
  if (isRefusedForm) await releaseEvent(scope);

  const isPublic = !isRefused && stateOf(scope).isPublic === true;
  const answered = isRefused ? await replyToRefusal(result, scope) : result.reply;
  const isWelcomed = !isPublic && !refusedOnEntry && !isRefusedForm;
  const reply = await withShortButtons(
    scope,
    isWelcomed ? await withWelcome(answered, isRefused || result.awaits !== undefined, scope) : answered,
  );
  const held =
    identity.visit.hasHeldMessages && !isPublic && !refusedOnEntry ? await scope.outbox.takeHeld(scope) : undefined;
  return {
    ...reply,
    blocks: [...reply.blocks, ...(held?.blocks ?? [])],
    code: isRefused ? result.code : undefined,
    isPublic,
    command: scope.run.command || undefined,
    awaits: isRefused ? undefined : result.awaits,
    officeId: scope.office.id,
    speakerId: scope.actor.id,
    faults: isRefusedForm ? faultsByField(result) : undefined,
    heldIds: held?.ids,
    rowsWritten: isChange ? stateOf(scope).rowsWritten : undefined,
    lacksZone: isRefused || isPublic ? undefined : await zoneToAskFor(reply, identity.visit, scope),
  };
}
