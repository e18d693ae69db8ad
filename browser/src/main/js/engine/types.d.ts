/** A Java object, array or primitive. An object's fields are properties named "$" and the field's name. */
export type Value = any;

/** A method, with its receiver first. If it returns with `state.unwinding` set, its result means nothing yet. */
export type Code = (...values: Value[]) => Value;

/** A method with its site and variables; or null, and what a native wants done with a result or an exception. */
export type Frame = any[];

/** A kind and a text, from browser.translate.Details. */
export type Constant = [string, string];

export interface MemberDetails {
  signature: string | null;
  annotations?: Record<string, Record<string, Constant | null>>;
  value: Constant | null;
  thrown: string[];
}

export interface Details extends MemberDetails {
  source: string | null;
  modifiers: number;
  permitted: string[] | null;
  nestHost: string | null;
  enclosing?: [string, string | null, string | null];
  outer?: string | null;
  simpleName?: string | null;
  members: string[];
  components: string[];
  fields: MemberDetails[];
  methods: MemberDetails[];
}

/** browser.translate.Unit. */
export interface Unit {
  outline(): string;
  details(): string;
  translate(position: number, resumes: boolean, guarded: boolean): string;
  explainNull(position: number, guarded: boolean, site: number): string;
  dynamic(key: string): Unit;
}

/** What the JVM is given by its worker. */
export interface Host {
  read(classFile: Int8Array): Unit;
  resource(path: string): Int8Array | undefined;
  compiled(binaryName: string): Int8Array;
  report(progress: Progress): void;
}

export interface Job {
  kind: "check" | "explore" | "run";
  id: string;
  /** The reader's file comes first. */
  files: { name: string; text: string }[];
  starter?: string;
  args?: string[];
  schedules?: number;
  /** How many columns the report's sentences may take, if fewer than usual. */
  width?: number;
  /** What the report quotes for a replay. */
  command?: string;
}

export interface Progress {
  phase: "loading" | "compiling" | "checking";
  done?: number;
  total?: number;
  label?: string;
  /** The next piece of a running script's output. */
  printed?: string;
}

interface Words {
  /** The report; or all that a live run printed. */
  text: string;
  /** Every step of the failure, if the report leaves some out. */
  steps?: string;
  /** What the checks printed, whether or not they passed. */
  prints?: string;
  /** Why a live run ended, unless it ended well. */
  failure?: string;
}

export interface Result extends Words {
  json: any;
  errors: { file: string; line: number; column: number; message: string }[];
  /** The files that were not in the first download. */
  fetched: string[];
}

export interface Outcome extends Words {
  json: string | null;
  reusable: boolean;
}
