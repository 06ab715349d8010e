/** The forms that add or change a station, a branch or a train. They write to the plan's tables. */
import { showForm } from "./form.js";
import { cellOf, linesOf, rowsOf, setTable, tableOf, valuesOf, withCells, withRow } from "./rows.js";

/** @typedef {import("./form.js").Field} Field */

/** @type {[string, string][]} */
const TRACKS = [
  ["1", "1: a halt"],
  ["2", "2: a loop, where trains meet"],
  ["3", "3"],
  ["4", "4"],
  ["", "As many as are needed"],
];
/** @type {[string, string][]} */
const INTERVALS = [
  ["", "Once"],
  ["20", "Every 20 minutes"],
  ["30", "Every half hour"],
  ["60", "Every hour"],
  ["90", "Every 90 minutes"],
  ["120", "Every two hours"],
];
/** These columns describe the station, so a junction has them only on its first row. */
const OF_THE_STATION = ["tracks", "block_post", "loop_length"];

function unit() {
  return ["miles", "metres"].find((key) => valuesOf("stations", key).length > 0) ?? "km";
}

function speedUnit() {
  return unit() === "miles" ? "mph" : "km/h";
}

/**
 * @param {boolean} hasNamedTracks
 * @returns {Field[]}
 */
function stationFields(hasNamedTracks = false) {
  return [
    { key: "name", label: "Name", required: true },
    { key: unit(), label: `Position on the line, in ${unit()}` },
    ...(hasNamedTracks ? [] : [{ key: "tracks", label: "Tracks", choices: TRACKS }]),
    { key: "loop_length", label: "Longest train that fits, in metres", hint: "any" },
    {
      key: "block_post",
      label: "Does a block section end here?",
      choices: [
        ["", "Yes"],
        ["no", "No, it lies inside one"],
      ],
    },
    {
      key: "line_tracks",
      label: "Line to the next station",
      choices: [
        ["", "Single track"],
        ["2", "Double track"],
      ],
    },
    { key: "line_speed", label: `Speed limit on it, in ${speedUnit()}`, hint: "none" },
  ];
}

/**
 * @param {number} row
 * @param {Record<string, string>} values
 */
function cellsOf(row, values) {
  return Object.entries(values).map(([key, text]) => ({ row, key, text }));
}

/**
 * @param {string} table
 * @param {string} name
 */
function taken(table, name) {
  return valuesOf(table, "name").some((other) => other.toLowerCase() === name.toLowerCase())
    ? `There is a ${table.slice(0, -1)} called ${name} already.`
    : undefined;
}

/**
 * @param {number} row where it goes in the table
 * @param {boolean} [leads] whether it comes before the first station of that row's line
 */
export function addStation(row = tableOf("stations").rows.length, leads = false) {
  const isFirst = rowsOf(tableOf("stations")).length === 0;
  const usual = { [unit()]: isFirst ? "0" : "", tracks: isFirst ? "" : "2" };
  const fields = stationFields().map((field) => ({ ...field, value: usual[field.key] ?? "" }));
  showForm({ title: "Add a station", fields, verb: "Add" }, (values) => {
    const fault = taken("stations", values.name ?? "");
    if (!fault) {
      const before = withRow(tableOf("stations"), row);
      const line = leads
        ? [...cellsOf(row, { line: cellOf(before, row + 1, "line") }), ...cellsOf(row + 1, { line: "" })]
        : [];
      // A halt that does not say whether a block ends there earns a warning.
      const answers = values.tracks === "1" ? { ...values, block_post: values.block_post || "yes" } : values;
      setTable("stations", withCells(before, [...cellsOf(row, answers), ...line]), `Added ${values.name}.`, before);
    }
    return fault;
  });
}

/** @param {string} junction */
function addBranch(junction) {
  /** @type {Field[]} */
  const fields = [
    { key: "name", label: "Its first station", required: true },
    { key: "distance", label: `Distance from ${junction}, in ${unit()}` },
    { key: "line", label: "Name of the branch", hint: "that of its first station" },
  ];
  showForm({ title: `Add a branch at ${junction}`, fields, verb: "Add" }, ({ name = "", distance = "", line }) => {
    const table = tableOf("stations");
    const row = table.rows.length;
    const cells = [
      ...cellsOf(row, { name: junction, line: line || `${name} branch`, [unit()]: distance && "0" }),
      ...cellsOf(row + 1, { name, [unit()]: distance }),
    ];
    const fault = taken("stations", name);
    if (!fault) {
      setTable("stations", withCells(table, cells), `Added a branch from ${junction} to ${name}.`);
    }
    return fault;
  });
}

/** @param {number} row */
export function changeStation(row) {
  const table = tableOf("stations");
  const name = cellOf(table, row, "name");
  const own = rowsOf(table).filter((other) => cellOf(table, other, "name") === name);
  const rowOf = (/** @type {string} */ key) => (OF_THE_STATION.includes(key) ? (own[0] ?? row) : row);
  const isLast = linesOf(table).some(({ rows }) => rows.at(-1) === row);
  const hasNamedTracks = valuesOf("tracks", "station").includes(name);
  const note = hasNamedTracks ? "Its tracks have names. Add or delete them in the table Tracks." : "";
  const fields = stationFields(hasNamedTracks)
    .filter(({ key }) => !(isLast && key.startsWith("line_")))
    .map((field) => ({
      ...field,
      value: cellOf(table, rowOf(field.key), field.key).replace(field.key === "line_tracks" ? /^1$/ : /^yes$/, ""),
    }));
  const others = {
    "Add a branch here": () => addBranch(name),
    Delete: () => setTable("stations", { ...table, rows: table.rows.toSpliced(row, 1) }, `Deleted ${name}.`, table),
  };
  showForm({ title: name, fields, verb: "Change", others, note }, (values) => {
    const cells = fields
      .filter(({ key, value }) => values[key] !== value)
      .flatMap(({ key }) =>
        (key === "name" ? own : [rowOf(key)]).map((at) => ({ row: at, key, text: values[key] ?? "" })),
      );
    const fault = values.name?.toLowerCase() === name.toLowerCase() ? undefined : taken("stations", values.name ?? "");
    if (!fault) {
      setTable("stations", withCells(table, cells), `Changed ${values.name}.`, table);
    }
    return fault;
  });
}

export function addTrain() {
  const stations = valuesOf("stations", "name");
  const choices = stations.map((name) => /** @type {[string, string]} */ ([name, name]));
  const table = tableOf("trains");
  /** @type {Field[]} */
  const fields = [
    { key: "name", label: "Name", value: `Train ${rowsOf(table).length + 1}`, required: true },
    { key: "from", label: "From", value: stations[0] ?? "", choices, required: true },
    { key: "to", label: "To", value: stations.at(-1) ?? "", choices, required: true },
    { key: "departure", label: "Leaves at", hint: "9:00", required: true },
    { key: "every", label: "How often", choices: INTERVALS },
    { key: "until", label: "Last departure, if it repeats", hint: "17:00" },
    { key: "speed", label: `Top speed, in ${speedUnit()}`, value: rowsOf(tableOf("timings")).length > 0 ? "" : "40" },
    { key: "dwell", label: "Stops at each station for, in minutes", value: "1", hint: "it passes" },
  ];
  showForm({ title: "Add a train", fields, verb: "Add" }, (values) => {
    const fault =
      taken("trains", values.name ?? "") ??
      (values.from === values.to ? "Choose two different stations." : undefined) ??
      (!values.every !== !values.until ? "To repeat it, say both how often and the last departure." : undefined);
    if (!fault) {
      setTable(
        "trains",
        withCells(table, cellsOf(table.rows.length, values)),
        `Added ${values.name}, from ${values.from} to ${values.to}.`,
      );
    }
    return fault;
  });
}
