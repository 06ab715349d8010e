/** The JSON of docs/workbench.md. */

interface Table {
  rows: string[][];
  header: number;
  columns: string[];
  more_columns: string[];
  delimiter: string;
  /** The page's own: cells as the other tables still know them. */
  owed?: { row: number; key: string; text: string }[] | undefined;
}

type Tables = Record<string, Table>;

interface Edited {
  tables: Tables;
  remark: string;
  select?: string;
}

interface Saved {
  saved: boolean;
  remark: string;
  version: string;
  name: string;
  key: string;
  tables: Tables | null;
}

interface Day {
  delays: string[];
  cancelled: string[];
  now: string;
  actual: string;
  /** The rows of the log, and of the timetable last issued, with no header. */
  events: string[][];
  previous: string[][];
}

/** A timetable of a day that a search found. */
interface Replanned {
  timetable: object;
  against?: object;
}

interface Preview {
  title: string;
  tables: Tables;
  offered?: boolean;
  /** What accepting it would do to the booking, if it can be accepted without that too. */
  rebooks?: string;
}

interface OpenedPlan {
  name: string;
  tables: Tables;
  version: string | null;
  report: string;
  imported?: boolean;
  timetables?: string[];
  savedAs?: string;
}

interface Note {
  table: string;
  line: number;
  column: string;
  message: string;
  text: string;
}

interface Span {
  start: number;
  end: number;
}

interface TrainView {
  name: string;
  row: string;
  colour: string;
  down: boolean;
  late: string;
  path: [number, number][];
  /** Its calls on named tracks. */
  stays: { from: number; to: number; track: string }[];
}

interface StationView {
  name: string;
  share: number;
  loop: boolean;
  tracks: string[];
  double_track: boolean;
  line: string;
  starts_line: boolean;
  first_row: number;
}

interface View {
  svg: string;
  frame: Span & { left: number; right: number; heights: number[] };
  day: Span;
  summary: string;
  conflicts: string[];
  knock_on: string;
  instructions: string[];
  instructions_due: string[];
  instructions_soon: number;
  positions: string[];
  what_if: boolean;
  days: string[][];
  chosen_day: string;
  rosters: string[];
  now: number | null;
  booked: number;
  holds: { train: string; text: string }[];
  moved: string[];
  stations: StationView[];
  trains: TrainView[];
  grids: {
    title: string;
    trains: string[];
    rows: { station: string; kind: string; times: string[]; marks: string[]; calls: number[] }[];
  }[];
  warnings: Note[];
}

interface DayState {
  days: string[];
  faults: number;
  first: string;
}

interface Wait {
  for: string | null;
  text: string;
  chain?: Wait[];
  first_cause?: string;
}

interface MeetView {
  text: string;
  first: string;
  second: string;
}

interface TrainDetails {
  name: string;
  booked: boolean;
  repeats: boolean;
  forms: string;
  waits: Wait[];
  calls: {
    station: string;
    arrival: string;
    departure: string;
    passes: boolean;
    track: number;
    track_name: string;
    awaits: string[];
    meets: MeetView[];
  }[];
}

interface Progress {
  running: boolean;
  text: string;
  seconds: number;
  cost: number;
  bound: number;
}

interface Optimized {
  cost: number;
  bound: number;
  dispatch_cost?: number;
  summary: string;
  against?: object;
  moved_meets: { trains: string; dispatched: string; optimized: string }[];
  regular?: { row: string; departure: string; until: string }[];
  timetable: object;
}

interface Advice {
  cost: number | null;
  untried: number;
  options: { text: string; saves: number; proved: boolean }[];
}

interface TrainPath {
  departure: string;
  last_departure: string;
  arrival: string;
  seconds: number;
  waits: string;
  fastest: boolean;
}

interface Spreader {
  name: string;
  extra_waiting_seconds: { value: number };
}

interface Stressed {
  summary: string[];
  rows: string[][];
  trains: { slip_95_seconds: number[] }[];
  spreading_trains: Spreader[];
  spreading_sections: Spreader[];
}

/** A tab of the lower half. `render` fills it, and `refresh` follows a change of state without losing the focus. */
interface Panel {
  title: string;
  /** A part of the view that only it uses. */
  needs?: string;
  /** Whether its tab stays out of the way until it is asked for. */
  isUnused?(): boolean;
  render(into: HTMLElement): void;
  refresh(): void;
}
