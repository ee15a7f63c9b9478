/** Somewhere outside the database that keeps encrypted copies. No transaction is open while it is used. */
export interface Place {
  /** Returns where the copy can be found. */
  put(name: string, path: string): Promise<string>;
  list(): Promise<Copy[]>;
}

export interface Copy {
  name: string;
  fetchTo(path: string): Promise<void>;
}

export const COPY_NAME = /^deskhand-[0-9a-f]{8}-\d{8}T\d{6}Z-B\d+\.age$/;
