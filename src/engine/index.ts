// All that a feature may use of the engine.

// Declaring a feature and its commands

export type { AgendaEntry, AgendaSource, Period } from './agenda/sources.ts';
export { type Command, command, optionalTarget, type Target, valueTarget, words } from './declare/command.ts';
export { ExtensionPoint } from './declare/extension-point.ts';
export type { Explainer, Feature, Page, ScheduledJob } from './declare/feature.ts';
export type { Intent, Said, Term, TermSource } from './declare/intent.ts';
export { Registry } from './declare/registry.ts';
export type { TableRules } from './declare/tables.ts';
export type { Engine } from './engine.ts';
export type { Deployment } from './host/deployment.ts';
export { type Setting, setting, settingValue } from './office/setting.ts';

// Fields and their types

export { days, formatMonth, MOST_DAYS, month, timeOfDay, year } from './fields/calendar-types.ts';
export { channel } from './fields/channel-type.ts';
export { echo, Faults } from './fields/faults.ts';
export { clearable, type Field, type Fields, optional, repeated, required } from './fields/field.ts';
export { decimal, money, wholeNumber } from './fields/number-types.ts';
export {
  choice,
  companyName,
  email,
  paragraph,
  personName,
  phone,
  text,
  title,
  webLink,
  yesNo,
} from './fields/text-types.ts';
export { day, duration, instant, timeZone, weekdays, when } from './fields/time-types.ts';
export { type ValueType, valueType } from './fields/value-type.ts';
export type { Arguments, Pair } from './language/arguments.ts';

// Running a command

export { secondsAfter } from './host/clock.ts';
export { LIMITS } from './in/limits.ts';
export { MENTION_TOKEN, type Profile, spellMentions, type UserGroup, type Workspace } from './in/request.ts';
export { coreSettings } from './office/core-settings.ts';
export type { Office } from './office/office.ts';
export { isCommandOn } from './office/switches.ts';
export { officeToday, workToday, workZone } from './office/today.ts';
export { refuseIfOff } from './run/perform.ts';
export { Refusal } from './run/refusal.ts';
export type { BaseScope, OfficeScope, Scope, Viewer } from './run/scope.ts';

// Permissions

export { Actor, loadActor, loadActors } from './access/actor.ts';
export { authorise, authoriseOver, holdsOver, ownOrWithinReach } from './access/authorise.ts';
export { accessManage, type Permission, permission } from './access/permission.ts';
export { mayDealForSelf, refuseSelfDealing } from './access/self-dealing.ts';

// Rules that hold by every route, undo included

export type { AuditFormatter, Description } from './journal/audit-formatter.ts';
export type { Derivation } from './journal/derivation.ts';
export { type Effect, rewound, rowOf, touches } from './journal/effects.ts';
export type { Traces } from './journal/traces.ts';
export { type Change, cameOrWent, revertsEndedMonth, type Watcher } from './journal/watchers.ts';
export { lockRule, shareRule } from './office/enter.ts';

// Replies

export { usableButtons } from './declare/menu.ts';
export { formOf, opensForm } from './reply/buttons.ts';
export { chart, type Point } from './reply/chart.ts';
export { lastListed, list, PAGE_SIZE, paged, pageField, refuseIfPastEnd, select, selected } from './reply/listings.ts';
export { plainText } from './reply/plain.ts';
export {
  type Attachment,
  type Block,
  type Button,
  heading,
  item,
  labelled,
  type Message,
  note,
  progress,
  type Reply,
  reply,
  say,
  table,
  textsIn,
} from './reply/reply.ts';
export {
  channelName,
  code,
  joined,
  line,
  link,
  mention,
  type Phrase,
  type Span,
  strong,
  type Text,
  time,
  toText,
} from './reply/spans.ts';

export type { Mark, WallChart, WallChartRow } from './reply/wall-chart.ts';

// Messages sent unprompted

export { type OutboxMessage, type Recipient, topicOf } from './outbox/message.ts';
export { send, tellAuthor, updateCard } from './outbox/send.ts';

// What few features need

export * as roles from './access/index.ts';
export * as periods from './agenda/index.ts';
export * as joining from './identity/index.ts';
export * as journal from './journal/index.ts';
export * as syntax from './language/index.ts';
export * as offices from './office/index.ts';

export type { Cutoffs } from './outbox/port.ts';
