/** The JSON of docs/workbench.md. */

type TableName = "stations" | "trains" | "stops" | "settings" | "timings" | "closures" | "connections" | "meets";

interface Table {
  rows: string[][];
  header: number;
  columns: string[];
  more_columns: string[];
  delimiter: string;
}

type Tables = Record<TableName, Table>;

interface OpenedPlan {
  name: string;
  tables: Tables;
  version: string | null;
  report: string;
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
  colour: string;
  down: boolean;
  late: string;
  path: [number, number][];
}

interface StationView {
  name: string;
  share: number;
  loop: boolean;
  double_track: boolean;
  line: string;
  starts_line: boolean;
  first_row: number;
}

interface View {
  svg: string;
  frame: Span & { left: number; right: number };
  day: Span;
  summary: string;
  conflicts: string[];
  knock_on: string;
  stations: StationView[];
  trains: TrainView[];
  grids: { title: string; trains: string[]; rows: { station: string; kind: string; times: string[] }[] }[];
  warnings: Note[];
}

interface Wait {
  for: string | null;
  text: string;
  chain?: Wait[];
  first_cause?: string;
}

interface TrainExplanation {
  train: string;
  waits: Wait[];
}

interface Progress {
  running: true;
  cost: number;
  bound: number;
  seconds: number;
}

interface Optimized {
  running: false;
  cost: number;
  dispatch_cost: number;
  summary: string;
  warnings: string[];
  moved_meets: { trains: string; dispatched: string; optimized: string }[];
  timetable: object;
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
  render(into: HTMLElement): void;
  refresh(): void;
}
