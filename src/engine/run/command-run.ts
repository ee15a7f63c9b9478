import type { RecordTable } from '../../../db/tables/index.ts';
import type { Need } from '../../../db/tables/offices.ts';
import type { Block, Reply } from '../reply/reply.ts';
import type { Guess } from '../talk/interpreter.ts';
import type { Refusal } from './refusal.ts';
import type { Scope } from './scope.ts';

/** The engine's own record of a command under way. */
export interface RunState {
  command: string;
  /** As the history will keep it. */
  text: string;
  isPublic?: boolean;
  /** Set once the target and the fields have been read. */
  hasInput?: boolean;
  /** Set when the command was made of a sentence. */
  guess?: Guess;
  needs: Need[];
  /** How closely a typed name must fit a record's. By default, from the beginning of its words. */
  nameMatching?: 'anywhere' | 'beginnings' | 'whole words';
  /** The topics of the records that the command is about. */
  about: Set<string>;
  pins: Record<string, number[]>;
  /** Set when the change must be confirmed first: what to show besides its effects. */
  preview?: Reply;
  asksEvenIfUnchanged?: boolean;
  hidesEffects?: boolean;
  afterPreview?: () => Promise<void>;
  isForecast?: boolean;
  /** On a confirmed change: the fingerprint of what was previewed. */
  confirmed?: string;
  isFinal: boolean;
  lastStep?: () => Promise<void>;
  remarks: Block[];
  reword?: (refusal: Refusal) => Refusal;
  /** The last journal entry that the watchers have seen, where a command runs them batch by batch. */
  watchedUpTo?: number;
  /** It is one command, and a read-only one. */
  isView?: boolean;
  /** The table that the record kit last saved to. */
  savedTo?: RecordTable;
  /** By table, as the watchers have seen. */
  rowsWritten: Map<string, number>;
  /** On an undo or a redo: the original change, and when it was last made or reverted. */
  reverts?: number;
  revertedAt?: Date;
}

interface Asking {
  /** Asks even if no record would change, so that `confirm` cannot reach an older preview. */
  evenIfUnchanged?: boolean;
  /** The given preview says enough, or the change is too large to read back from the journal. */
  hideEffects?: boolean;
}

const STATE = Symbol('run state');

/** What a handler or a watcher may know of the command under way, and ask of the engine. */
export class CommandRun {
  readonly [STATE]: RunState;

  constructor(text: string) {
    this[STATE] = {
      command: '',
      text,
      needs: [],
      about: new Set(),
      pins: {},
      isFinal: false,
      remarks: [],
      rowsWritten: new Map(),
    };
  }

  /** The command's name. */
  get command(): string {
    return this[STATE].command;
  }

  /** Whether this is the second run, after its preview was confirmed. */
  get isConfirmed(): boolean {
    return this[STATE].confirmed !== undefined;
  }

  get willAsk(): boolean {
    return this[STATE].preview !== undefined;
  }

  get isFinal(): boolean {
    return this[STATE].isFinal;
  }

  /** On an undo or a redo, the id of the original change. */
  get reverts(): number | undefined {
    return this[STATE].reverts;
  }

  /**
   * Has the engine ask before it keeps this change. The command still runs to its end, so whatever
   * would fail is refused first; the engine then rolls it back and shows what it did.
   */
  askFirst(preview: Reply = { blocks: [] }, { evenIfUnchanged, hideEffects }: Asking = {}): void {
    const state = this[STATE];
    state.preview = { ...state.preview, ...preview, blocks: [...(state.preview?.blocks ?? []), ...preview.blocks] };
    state.asksEvenIfUnchanged ||= evenIfUnchanged;
    state.hidesEffects ||= hideEffects;
  }

  /**
   * Says that this preview has not made all of its writes, so the engine cannot hold the confirmed change to it.
   * The command must, by what it pins.
   */
  markForecast(): void {
    this[STATE].isForecast = true;
  }

  /** Runs work once a preview is rolled back. What it writes is kept, and what it pins is there on confirming. */
  afterPreview(work: () => Promise<void>): void {
    this[STATE].afterPreview = work;
  }

  /** Keeps values from a preview for its confirmation, so that it acts on what was shown. */
  pin(key: string, values: number[]): void {
    this[STATE].pins[key] = values;
  }

  pinned(key: string): number[] | undefined {
    return this[STATE].pins[key];
  }

  /** Says that the change cannot be undone. `lastStep` runs once the watchers have read the journal. */
  markFinal(lastStep?: () => Promise<void>): void {
    Object.assign(this[STATE], { isFinal: true, lastStep });
  }

  /** Adds to the reply, and to its preview, from where the reply is out of reach. */
  remark(block: Block): void {
    this[STATE].remarks.push(block);
  }

  /** Puts a refusal, a watcher's too, into the words of the alias that was typed. */
  rewordRefusals(reword: (refusal: Refusal) => Refusal): void {
    this[STATE].reword = reword;
  }
}

/** For the engine and the record kit. Features have only the methods above. */
export const stateOf = ({ run }: Scope): RunState => run[STATE];
