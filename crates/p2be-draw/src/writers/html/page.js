// Explores a scene. All state shows in SVG attributes, so a copy of the element is the current view.

/**
 * Vertices go by their places in `names`, and edges by theirs in `edges`.
 * @typedef {object} Guide
 * @property {[number, number]} size
 * @property {number | null} nameSize The font size of the scene's own names, if it has any.
 * @property {(number | null)[] | null} homes In a diagram, clusters are named too, and this is the one around each.
 * @property {[string, string?][]} names The label, and the id if that differs.
 * @property {{title: string, conflict: "cross" | "nest" | "drawn" | "diagram"}[]} pages
 * @property {[number, number, number][]} edges Two ends and a page.
 * @property {number[]} obstruction
 * @property {[number, number, number, number][]} spots A vertex, x, y, and the direction for its name in degrees.
 */

/** @typedef {{vertices: number[], edges: number[], main?: number, text: string}} Focus */
/** @typedef {{x: number, y: number}} Point */

const LEGIBLE = 7;
const CLOSEST = 8;
const MOST_NAMES = 300;
const CELL = 6;

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page lacks ${id}`);
  return found;
}

/**
 * @param {Element} element
 * @param {Record<string, string | number>} attributes
 */
function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
  return element;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
const make = (tag, attributes) =>
  set(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);

/** @type {Guide} */
const guide = JSON.parse(byId("guide", HTMLScriptElement).text);
const view = byId("view", SVGSVGElement);
const scene = byId("scene", SVGGElement);
const search = byId("search", HTMLInputElement);
const status = byId("status", HTMLElement);
const help = status.textContent;
const switches = [...byId("pages", HTMLElement).querySelectorAll("input")];
const shapes = [...scene.querySelectorAll(".edges > *")].filter(
  (shape) => shape instanceof SVGGraphicsElement,
);
const lit = make("g", { id: "lit", fill: "none", "pointer-events": "none" });
shapes.at(-1)?.parentElement?.after(lit);

const strokes = [...scene.querySelectorAll(".edges, .halos")].map((group) => ({
  group,
  width: Number(group.getAttribute("stroke-width")),
  // Long dashed lines are slow to draw.
  dashes: guide.nameSize ? (group.getAttribute("stroke-dasharray")?.split(" ").map(Number) ?? []) : [],
}));
const boxes = [...scene.querySelectorAll(".box")];
const clusters = new Set(guide.homes);

/**
 * A vertex or a cluster, and then each cluster around it.
 * @param {number | null} place
 */
function* outwards(place) {
  for (let own = place; own !== null; own = guide.homes?.[own] ?? null) yield own;
}

/** @param {Element} group */
const placeOf = (group) => Number(group.getAttribute("data-place"));

/** @type {number[][]} */
const edgesAt = guide.names.map(() => []);
for (const [edge, [u, v]] of guide.edges.entries()) {
  for (const place of new Set([...outwards(u), ...outwards(v)])) edgesAt[place].push(edge);
}
const spots = [...guide.spots].sort(([u], [v]) => edgesAt[v].length - edgesAt[u].length);

/** Where an edge is sought, nearest first. A cross meets any solid line, but it can pass between two dashes. */
const offsets = [0, 1, -1, 2, -2, 3, -3];
const probes = offsets
  .flatMap((x) => offsets.map((y) => ({ x, y })))
  .filter(({ x, y }) => x * y === 0 || strokes.some(({ dashes }) => dashes.length > 0))
  .sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y));

/** A point of the scene is shown at `scale` times itself, plus x and y. */
const camera = { x: 0, y: 0, scale: 1, hasMoved: false };
/** @type {{chosen?: Focus, pointed?: Focus, painted?: Focus, isDue?: boolean, drag?: Point, hasDragged?: boolean}} */
const state = {};

// What is lit

/** @param {number} edge */
const isShown = (edge) => switches[guide.edges[edge][2]]?.checked ?? true;

const isThinned = document.getElementById("omission") !== null;

/** @param {number[]} edges */
const counted = ({ length }) => `${length}${isThinned ? " shown" : ""} ${length === 1 ? "edge" : "edges"}`;

/**
 * @param {number} vertex
 * @returns {Focus}
 */
function onVertex(vertex) {
  const [label, id] = guide.names[vertex];
  const edges = edgesAt[vertex].filter(isShown);
  const neighbours = edges.flatMap((edge) => guide.edges[edge].slice(0, 2));
  const text = `${label}${id ? ` [${id}]` : ""}: ${counted(edges)}`;
  return { vertices: [vertex, ...neighbours], edges, text };
}

/**
 * @param {number} edge
 * @returns {Focus}
 */
function onEdge(edge) {
  const [u, v, page] = guide.edges[edge];
  const { title, conflict } = guide.pages[page];
  const edges = [...guide.edges.keys()].filter((other) => areInConflict(edge, other) && isShown(other));
  const verb = conflict === "nest" ? "nests with" : "crosses";
  const text = `${guide.names[u][0]} – ${guide.names[v][0]}${title && ` (${title})`} ${verb} ${counted(edges)}`;
  return { vertices: [u, v], edges: [...edges, edge], main: edge, text };
}

/**
 * @param {number} one
 * @param {number} other
 */
function areInConflict(one, other) {
  const [a, b, page] = guide.edges[one];
  const [c, d, otherPage] = guide.edges[other];
  const { conflict } = guide.pages[page];
  if (conflict === "drawn") return page !== otherPage && linesCross(shapes[one], shapes[other]);
  if (conflict === "diagram") return linesCross(shapes[one], shapes[other]);
  if (page !== otherPage) return false;
  if (conflict === "nest") return (a < c && d < b) || (c < a && b < d);
  return (a < c && c < b && b < d) || (c < a && a < d && d < b);
}

/**
 * @param {Element} one
 * @param {Element} other
 */
function linesCross(one, other) {
  if (!(one instanceof SVGPolylineElement && other instanceof SVGPolylineElement)) return false;
  /** @type {(a: Point, b: Point, p: Point) => number} */
  const side = (a, b, p) => (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
  /** @type {(line: SVGPolylineElement) => Point[][]} */
  const segments = (line) => [...line.points].slice(1).map((end, index) => [line.points[index], end]);
  const theirs = segments(other);
  return segments(one).some(([a, b]) =>
    theirs.some(([c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0),
  );
}

/**
 * What is under the pointer, or a few pixels from it.
 * @param {MouseEvent} event
 */
function under(event) {
  const name = document.elementFromPoint(event.x, event.y)?.closest(".name, .box");
  if (name && !clusters.has(placeOf(name))) return onVertex(placeOf(name));
  const at = inView(event);
  let nearest = { vertex: -1, distance: 7 };
  for (const [vertex, x, y] of spots) {
    const distance = Math.hypot(camera.x + camera.scale * x - at.x, camera.y + camera.scale * y - at.y);
    if (distance < nearest.distance) nearest = { vertex, distance };
  }
  if (nearest.vertex >= 0) return onVertex(nearest.vertex);
  for (const { x, y } of probes) {
    const shape = document.elementFromPoint(event.x + x, event.y + y);
    const edge = shape instanceof SVGGraphicsElement ? shapes.indexOf(shape) : -1;
    if (edge >= 0) return onEdge(edge);
  }
  // Most of a diagram lies in some cluster, which would flicker if pointing were enough.
  return name && event.type !== "pointermove" ? onVertex(placeOf(name)) : undefined;
}

/** @param {Focus | undefined} focus */
function choose(focus) {
  state.chosen = focus;
  state.pointed = undefined;
  repaint();
}

// The camera

/** @param {MouseEvent} event */
function inView(event) {
  const frame = view.getBoundingClientRect();
  return { x: event.x - frame.x, y: event.y - frame.y };
}

/**
 * @param {number} width
 * @param {number} height
 */
function fitting(width, height) {
  // Names that the scene lacks need room around it.
  const share = guide.nameSize ? 0.98 : 0.88;
  return share * Math.min(view.clientWidth / width, view.clientHeight / height, 2.5) || 1;
}

/**
 * Puts a point of the scene in the middle.
 * @param {number} x
 * @param {number} y
 * @param {number} scale
 */
function look(x, y, scale) {
  camera.scale = scale;
  pan(view.clientWidth / 2 - scale * x - camera.x, view.clientHeight / 2 - scale * y - camera.y);
}

/**
 * @param {number} x
 * @param {number} y
 */
function pan(x, y) {
  camera.x += x;
  camera.y += y;
  camera.hasMoved = true;
  repaint();
}

/** @param {number} factor */
function zoom(factor, about = { x: view.clientWidth / 2, y: view.clientHeight / 2 }) {
  const scale = Math.min(Math.max(camera.scale * factor, fitting(...guide.size) / 2), CLOSEST);
  const growth = scale / camera.scale - 1;
  camera.scale = scale;
  pan(growth * (camera.x - about.x), growth * (camera.y - about.y));
}

function fit() {
  look(guide.size[0] / 2, guide.size[1] / 2, fitting(...guide.size));
  camera.hasMoved = false;
}

/** @param {number} vertex */
function goToVertex(vertex) {
  const [, x, y] = guide.spots.find(([other]) => other === vertex) ?? [0, 0, 0];
  const closeEnough = guide.nameSize ? LEGIBLE / guide.nameSize + 0.3 : 3;
  if (camera.hasMoved || camera.scale < closeEnough) look(x, y, Math.max(camera.scale, closeEnough));
  choose(onVertex(vertex));
}

function goToObstruction() {
  const edges = guide.obstruction;
  for (const box of edges.map((edge) => switches[guide.edges[edge][2]])) {
    if (box) box.checked = true;
  }
  showPages();
  const vertices = edges.flatMap((edge) => guide.edges[edge].slice(0, 2));
  const low = { x: Infinity, y: Infinity };
  const high = { x: 0, y: 0 };
  for (const { x, y, width, height } of edges.map((edge) => shapes[edge].getBBox())) {
    Object.assign(low, { x: Math.min(low.x, x), y: Math.min(low.y, y) });
    Object.assign(high, { x: Math.max(high.x, x + width), y: Math.max(high.y, y + height) });
  }
  const scale = fitting(1.2 * (high.x - low.x) + 120, 1.2 * (high.y - low.y) + 120);
  look((low.x + high.x) / 2, (low.y + high.y) / 2, scale);
  choose({ vertices, edges, text: `The obstruction: ${counted(edges)}` });
}

// Painting

function repaint() {
  if (!state.isDue) requestAnimationFrame(paint);
  state.isDue = true;
}

function paint() {
  state.isDue = false;
  const { x, y, scale } = camera;
  const focus = state.pointed ?? state.chosen;
  set(scene, { transform: `translate(${x} ${y}) scale(${scale})` });
  // The lines of a diagram grow with its boxes.
  const unit = 1 / (guide.homes ? Math.min(scale, 1) : scale);
  for (const { group, width, dashes } of strokes) {
    const pattern = dashes.map((length) => length * unit).join(" ") || "none";
    const opacity = focus && group.matches(".edges") ? 0.2 : 1;
    set(group, { "stroke-width": width * unit, "stroke-dasharray": pattern, "stroke-opacity": opacity });
  }
  if (focus !== state.painted) {
    state.painted = focus;
    status.textContent = focus?.text ?? help;
    lit.replaceChildren();
    for (const edge of focus?.edges ?? []) {
      const copy = /** @type {Element} */ (shapes[edge].cloneNode());
      lit.append(set(copy, { stroke: shapes[edge].parentElement?.getAttribute("stroke") ?? "" }));
    }
  }
  set(lit, { "stroke-width": 2.2 * unit });
  if (focus?.main !== undefined && lit.lastElementChild)
    set(lit.lastElementChild, { "stroke-width": 4.5 * unit });
  (guide.homes ? paintBoxes : paintNames)(new Set(focus?.vertices));
}

/**
 * Fades all but what is lit, the clusters around that, and what lies in a cluster that is chosen.
 * @param {Set<number>} litVertices
 */
function paintBoxes(litVertices) {
  const [chosen] = litVertices;
  const shown = new Set([...litVertices].flatMap((place) => [...outwards(place)]));
  for (const box of boxes) {
    const place = placeOf(box);
    const isLit = litVertices.size === 0 || shown.has(place) || [...outwards(place)].includes(chosen);
    set(box, { opacity: isLit ? 1 : 0.35 });
  }
}

/**
 * Where the scene's own names are too small or absent, writes those that have room: the lit ones, then by degree.
 * @param {Set<number>} litVertices
 */
function paintNames(litVertices) {
  const areLegible = (guide.nameSize ?? 0) * camera.scale >= LEGIBLE;
  for (const name of scene.querySelectorAll(".name")) {
    const isLit = litVertices.has(placeOf(name));
    set(name, { "fill-opacity": areLegible ? 1 : 0 });
    set(name.lastElementChild ?? name, { opacity: isLit || litVertices.size === 0 ? 1 : 0.4 });
  }
  const overlay = byId("overlay", SVGGElement);
  overlay.replaceChildren();
  if (areLegible) return;
  const { clientWidth, clientHeight } = view;
  /** @type {Set<number>} */
  const taken = new Set();
  for (const [vertex, sceneX, sceneY, degrees] of [...spots.filter(([v]) => litVertices.has(v)), ...spots]) {
    const at = { x: camera.x + camera.scale * sceneX, y: camera.y + camera.scale * sceneY };
    const label = guide.names[vertex][0].slice(0, 32);
    const isInSight = at.x > 0 && at.x < clientWidth && at.y > 0 && at.y < clientHeight;
    if (!isInSight || !claim(taken, at, degrees, 8 + 7.5 * label.length)) continue;
    const opacity = litVertices.has(vertex) || litVertices.size === 0 ? 1 : 0.4;
    overlay.append(set(nameAt(at, degrees, label), { opacity }));
    if (overlay.childElementCount === MOST_NAMES) break;
  }
}

/**
 * Takes the cells of the screen that a name would cover, unless one of them is taken.
 * @param {Set<number>} taken
 * @param {Point} at
 * @param {number} degrees
 * @param {number} length
 */
function claim(taken, at, degrees, length) {
  const cosine = Math.cos((degrees * Math.PI) / 180);
  const sine = Math.sin((degrees * Math.PI) / 180);
  const cells = [];
  for (let along = 0; along < length; along += CELL / 2) {
    for (const across of [-5, 0, 5]) {
      const column = Math.floor((at.x + along * cosine - across * sine) / CELL);
      const row = Math.floor((at.y + along * sine + across * cosine) / CELL);
      if (taken.has(4096 * row + column)) return false;
      cells.push(4096 * row + column);
    }
  }
  for (const cell of cells) taken.add(cell);
  return true;
}

/**
 * A dot with its name, which is never upside down.
 * @param {Point} at
 * @param {number} degrees
 * @param {string} label
 */
function nameAt(at, degrees, label) {
  const isLeft = degrees >= 90;
  const group = make("g", {
    transform: `translate(${at.x} ${at.y}) rotate(${isLeft ? degrees - 180 : degrees})`,
  });
  const position = { x: isLeft ? -6 : 6, y: 4, "text-anchor": isLeft ? "end" : "start" };
  const text = make("text", { ...position, stroke: "#ffffff", "stroke-width": 3, "paint-order": "stroke" });
  text.textContent = label;
  group.append(make("circle", { r: 2.2 }), text);
  return group;
}

// The controls

function showPages() {
  for (const group of scene.querySelectorAll("[data-page]")) {
    const isChecked = switches[Number(group.getAttribute("data-page"))]?.checked ?? true;
    set(group, { display: isChecked ? "inline" : "none" });
  }
  choose(undefined);
}

/** @param {number} skip How many matches to pass over. Whole names come first. */
function find(skip) {
  const wanted = search.value.trim().toLowerCase();
  if (!wanted) return choose(undefined);
  /** @type {(test: (name?: string) => boolean | undefined) => number[]} */
  const those = (test) => [...guide.names.keys()].filter((vertex) => guide.names[vertex].some(test));
  const whole = those((name) => name?.toLowerCase() === wanted);
  const matches = [...new Set([...whole, ...those((name) => name?.toLowerCase().includes(wanted))])];
  if (matches.length === 0) return choose({ vertices: [], edges: [], text: "No name matches." });
  const index = skip % matches.length;
  goToVertex(matches[index]);
  if (state.chosen && matches.length > 1) {
    state.chosen.text += `. Match ${index + 1} of ${matches.length}; Enter goes to the next.`;
  }
}

/** @param {number} step */
function nextVertex(step) {
  const count = guide.names.length;
  const current = state.chosen?.vertices[0] ?? (step > 0 ? -1 : 0);
  if (count > 0) goToVertex((current + step + count) % count);
}

function nextEdge() {
  const vertex = state.chosen?.vertices[0];
  const edges = edgesAt[vertex ?? -1]?.filter(isShown) ?? [];
  if (vertex === undefined || edges.length === 0) return;
  const focus = onEdge(edges[(edges.indexOf(state.chosen?.main ?? -1) + 1) % edges.length]);
  choose({ ...focus, vertices: [vertex, ...focus.vertices] });
}

function save() {
  const { clientWidth: width, clientHeight: height } = view;
  const copy = set(/** @type {Element} */ (view.cloneNode(true)), { width, height });
  const file = new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" });
  Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(file),
    download: "view.svg",
  }).click();
}

/** @type {Record<string, () => void>} */
const keys = {
  arrowleft: () => pan(60, 0),
  arrowright: () => pan(-60, 0),
  arrowup: () => pan(0, 60),
  arrowdown: () => pan(0, -60),
  "+": () => zoom(1.5),
  "=": () => zoom(1.5),
  "-": () => zoom(1 / 1.5),
  0: fit,
  n: () => nextVertex(1),
  p: () => nextVertex(-1),
  e: nextEdge,
  "/": () => search.select(),
  escape: () => choose(undefined),
};
let matchesPassed = 0;
document.addEventListener("keydown", (event) => {
  if (event.target === search) {
    if (event.key === "Enter") find(++matchesPassed);
    if (event.key === "Escape") view.focus();
  } else if (!event.ctrlKey && !event.metaKey && !event.altKey && event.key.toLowerCase() in keys) {
    event.preventDefault();
    keys[event.key.toLowerCase()]();
  }
});
search.addEventListener("input", () => {
  matchesPassed = 0;
  find(0);
});
const buttons = { closer: keys["+"], further: keys["-"], fit, obstruction: goToObstruction, save };
for (const [id, action] of Object.entries(buttons))
  byId(id, HTMLButtonElement).addEventListener("click", action);
byId("obstruction", HTMLButtonElement).hidden = guide.obstruction.length === 0;
const usedPages = new Set(guide.edges.map(([, , page]) => page));
for (const [page, box] of switches.entries()) {
  if (!usedPages.has(page)) box.closest("label")?.remove();
}
byId("pages", HTMLElement).addEventListener("change", showPages);

view.addEventListener("wheel", (event) => {
  event.preventDefault();
  const pixels = event.deltaMode === event.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
  zoom(2 ** (-pixels / 250), inView(event));
});
view.addEventListener("pointerdown", (event) => {
  if (event.button !== 0) return;
  state.drag = { x: event.x, y: event.y };
  state.hasDragged = false;
  view.setPointerCapture(event.pointerId);
});
view.addEventListener("pointermove", (event) => {
  if (!state.drag) {
    state.pointed = under(event);
    repaint();
  } else if (state.hasDragged || Math.hypot(event.x - state.drag.x, event.y - state.drag.y) > 3) {
    pan(event.x - state.drag.x, event.y - state.drag.y);
    state.drag = { x: event.x, y: event.y };
    state.hasDragged = true;
  }
});
view.addEventListener("lostpointercapture", (event) => {
  state.drag = undefined;
  if (!state.hasDragged) choose(under(event));
});
view.addEventListener("pointerleave", () => choose(state.chosen));
new ResizeObserver(() => (camera.hasMoved ? repaint() : fit())).observe(document.body);
