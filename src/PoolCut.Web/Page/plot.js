// Shows a figure that the library drew, and draws over it. The figure is an image, so it can run nothing.
import { element } from "./dom.js";

function shape(tag, attributes) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

function scale([min, max, kind], from, to) {
  const f = kind === "log" ? Math.log : Number;
  return value => from + (to - from) * (f(value) - f(min)) / (f(max) - f(min));
}

export class Plot {
  #image = element("img");
  #marks = shape("g", {});
  #pointer = shape("circle", { class: "pointer", r: 7, visibility: "hidden" });
  #layer = shape("svg", { "aria-hidden": true });
  #tip = element("div", { className: "tip", role: "status", hidden: true });
  #points = [];
  #index = -1;

  constructor(holder) {
    this.holder = holder;
    this.#layer.append(this.#marks, this.#pointer);
    holder.append(this.#image, this.#layer, this.#tip);
    holder.hidden = true;
    holder.addEventListener("pointermove", event => this.#point(this.#nearest(event)));
    for (const leaving of ["pointerleave", "blur"]) holder.addEventListener(leaving, () => this.#point(-1));
    holder.addEventListener("keydown", event => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key] * Math.ceil(this.#points.length / 60);
      if (step) this.#point(Math.min(Math.max(this.#index + step, 0), this.#points.length - 1));
    });
  }

  /** The options that ask for a figure as wide as the page has room for. */
  get options() {
    return { format: "json-svg", "plot-width": Math.min(Math.max(this.holder.parentElement.clientWidth, 400), 1000) };
  }

  /** Each point is { x, y, label }: hovering or the arrow keys show its label. */
  show(svg, description, points = []) {
    const root = svg.slice(0, svg.indexOf(">"));
    const read = name => root.match(` ${name}="([^"]*)"`)[1].split(" ");
    const [left, top, width, height] = read("data-area").map(Number);
    [this.left, this.right, this.width] = [left, left + width, Number(read("width"))];
    [this.x, this.y] = [scale(read("data-x"), left, left + width), scale(read("data-y"), top + height, top)];
    this.maxY = Number(read("data-y")[1]);

    URL.revokeObjectURL(this.#image.src);
    Object.assign(this.#image, { src: URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })), alt: description });
    this.#layer.setAttribute("viewBox", read("viewBox").join(" "));
    this.#marks.replaceChildren();
    this.#points = points;
    this.#point(-1);
    Object.assign(this.holder, { hidden: false, tabIndex: points.length ? 0 : -1 });
  }

  /** A level line with marks on it; each mark is { x, kind }. */
  mark(y, marks) {
    const at = this.y(y);
    const dots = marks.filter(mark => this.x(mark.x) >= this.left && this.x(mark.x) <= this.right)
      .map(mark => shape("circle", { class: `point ${mark.kind}`, cx: this.x(mark.x), cy: at, r: 6 }));
    this.#marks.replaceChildren(shape("line", { class: "level", x1: this.left, x2: this.right, y1: at, y2: at }), ...dots);
  }

  #nearest(event) {
    const box = this.holder.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top].map(pixels => pixels * this.width / box.width);
    let [best, least] = [-1, 60];
    this.#points.forEach((point, i) => {
      const distance = Math.hypot(this.x(point.x) - x, this.y(point.y) - y);
      if (distance < least) [best, least] = [i, distance];
    });
    return best;
  }

  #point(index) {
    const point = this.#points[this.#index = index];
    this.#tip.hidden = !point;
    this.#pointer.setAttribute("visibility", point ? "visible" : "hidden");
    if (!point) return;
    const [x, y, zoom] = [this.x(point.x), this.y(point.y), this.holder.clientWidth / this.width];
    this.#pointer.setAttribute("cx", x);
    this.#pointer.setAttribute("cy", y);
    this.#tip.textContent = point.label;
    this.#tip.style.left = `${Math.max(0, Math.min(x * zoom + 10, this.holder.clientWidth - this.#tip.offsetWidth))}px`;
    this.#tip.style.top = `${y * zoom - 38}px`;
  }
}
