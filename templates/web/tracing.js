// Reads a pump's curve off a chart: two marks on each axis, and then points along it.

import { $, button, complain, element, page, word } from "./common.js";
import { listOf } from "./controls.js";
import { edit, shown } from "./session.js";

const AXIS_MARKS = 4;
const NEAR = 0.035; // of the page: how far a printed figure may be from the mark that it labels
let tracing = null;

export const isTracing = () => tracing !== null;

const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];

// Each value is read along the other axis, so a scan that is turned or skewed reads true.
export function valuesAt(point, [x0, x1, y0, y1], [flow0, flow1, head0, head1]) {
  const [along, up] = [minus(x1, x0), minus(y1, y0)];
  const across = cross(minus(point, x0), up) / cross(along, up);
  const height = cross(minus(point, y0), along) / cross(up, along);
  return [flow0 + across * (flow1 - flow0), head0 + height * (head1 - head0)];
}

function printedNear(point) {
  const [x, y] = point;
  const distance = ({ box }) => Math.hypot((box[0] + box[2]) / 2 - x, (box[1] + box[3]) / 2 - y);
  const numbers = [...tracing.paper.querySelectorAll(".number")].map((each) => each.number);
  const isOnItsSide = ({ box }) => (tracing.clicks.length < 2 ? box[1] >= y - 0.002 : box[2] <= x + 0.002);
  const nearest = numbers.filter(isOnItsSide).sort((one, other) => distance(one) - distance(other))[0];
  return nearest && distance(nearest) < NEAR ? nearest.figure : "";
}

function mark(event) {
  const frame = tracing.paper.getBoundingClientRect();
  const point = [(event.clientX - frame.left) / frame.width, (event.clientY - frame.top) / frame.height];
  const input = tracing.values[tracing.clicks.length];
  if (input) input.value ||= printedNear(point);
  tracing.clicks.push(point);
  const dot = element("span", { className: input ? "dot axis" : "dot" });
  Object.assign(dot.style, { left: `${100 * point[0]}%`, top: `${100 * point[1]}%` });
  tracing.paper.append(dot);
  say();
}

function back() {
  if (tracing.clicks.pop()) tracing.paper.lastChild.remove();
  say();
}

function say() {
  const count = tracing.clicks.length;
  tracing.step.textContent = word(`trace_${Math.min(count, AXIS_MARKS)}`, { count: count - AXIS_MARKS });
}

// Never with three decimals, which might be read as thousands.
const figure = (value) => String(Number(Math.max(value, 0).toPrecision(4))).replace(/\.\d{3}$/, "$&0");

function use() {
  const { clicks, values, units, pump, source } = tracing;
  const axes = values.map((input) =>
    /^-?\d+([.,]\d{1,2})?$|^0[.,]\d+$/.test(input.value.trim()) ? Number(input.value.replace(",", ".")) : NaN,
  );
  const points = clicks.slice(AXIS_MARKS).map((point) => valuesAt(point, clicks, axes));
  if (points.length < 2 || !points.flat().every(Number.isFinite) || axes[0] === axes[1] || axes[2] === axes[3])
    return complain(word("trace_bad"));
  points.sort((one, other) => one[0] - other[0]);
  if (points[0][0] < 0.01 * points.at(-1)[0]) points[0][0] = 0; // a click on the head axis is the shut-off head
  const value = points.map(([flow, head]) => ({
    flow: `${figure(flow)} ${units[0].value}`,
    head: `${figure(head)} ${units[1].value}`,
  }));
  edit({ path: ["pumps", Number(pump.value), "curve"], value, source });
  stopTracing();
}

export function stopTracing() {
  if (!tracing) return;
  const { paper, done } = tracing;
  for (const dot of paper.querySelectorAll(".dot")) dot.remove();
  paper.classList.remove("tracing");
  paper.onclick = tracing = null;
  done();
}

export function startTracing(paper, source, done) {
  stopTracing();
  const columns = page.setup.fields
    .find((each) => each.key === "pumps")
    .fields.find((each) => each.key === "curve").fields;
  const units = columns.slice(0, 2).map((column) =>
    element(
      "select",
      { ariaLabel: word("unit_of", { label: column.label }) },
      column.units.map((unit) => new Option(unit)),
    ),
  );
  const names = ["trace_flow", "trace_head"].flatMap((key) => [1, 2].map((n) => word(key, { n })));
  const values = names.map((_, index) =>
    element("input", { type: "text", id: `axis-${index}`, size: 4, inputMode: "decimal" }),
  );
  const tags = listOf(shown.result.data?.pumps).map(
    (each, index) => new Option(`${word("pump")} ${each?.id ?? index + 1}`, String(index)),
  );
  const pump = element("select", { ariaLabel: word("pump") }, tags);
  tracing = { paper, source, done, clicks: [], values, units, pump, step: element("strong") };
  paper.classList.add("tracing");
  paper.onclick = mark;
  const labelled = values.map((input, index) => element("label", {}, `${names[index]} `, input));
  const buttons = [
    button(word("trace_use"), use, { id: "trace-use", className: "primary" }),
    button(word("trace_back"), back),
    button(word("cancel"), stopTracing),
  ];
  $("pointer").replaceChildren(
    tracing.step,
    ...labelled.slice(0, 2),
    units[0],
    ...labelled.slice(2),
    units[1],
    pump,
    ...buttons,
  );
  say();
}
