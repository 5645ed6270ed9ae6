// What the views that read a file share: the upload, the choice of columns and rows, and how the file was read.
import { ask, Refusal, withOptions } from "./api.js";
import declarations from "./declarations.js";
import { element } from "./dom.js";
import { DropZone } from "./drop.js";
import { Filters } from "./filters.js";
import { showReading } from "./reading.js";
import { View } from "./view.js";

/** A subclass gives `show(report)`, and may give `extraOptions(options)`. */
export class FileView extends View {
  #example;
  #filters = new Filters(this.find(".rows"), () => this.refresh());
  #columns = [...this.find(".columns").elements];
  #by = this.find("[name=by]");

  /** `name` is that of the section and of the command, and `example` is the file shown until one is chosen. */
  constructor(name, example) {
    addSharedParts(document.getElementById(name));
    super(name, name);
    this.#example = example;

    new DropZone(this.find(".drop"), ([file]) => this.#open(file), this.section);
  }

  restore(state) {
    this.#offer([...this.#columns, this.#by].flatMap(select => state.getAll(select.name)));
    this.#filters.replace(state.getAll("where"));
    super.restore(state);
  }

  extraOptions() {
    return {};
  }

  /** After a refusal the first rows are still shown, since choosing a column or a filter may be the remedy. */
  async load(options, signal) {
    this.file ??= await fetchExample(this.#example, signal);
    this.find(".drop strong").textContent = this.file.name;
    if (this.file.size > declarations.uploadBytes) throw new Refusal(declarations.uploadTooLarge);

    const upload = { signal, body: this.file };
    const format = withOptions({}, { sheet: options.get("sheet"), encoding: options.get("encoding") });
    const { preview } = await ask("headers", format, upload).catch(() => ({ preview: [] }));
    let report = null;
    try {
      report = await ask(this.command, withOptions(options, this.extraOptions(options)), upload);
      this.show(report);
    } finally {
      if (!signal.aborted) this.#showFile(preview, report);
    }
  }

  #showFile(preview, report) {
    this.#offer(report?.headers ?? preview.map(column => column.header), report?.columns);
    this.#filters.offer(preview);
    showReading(this.find(".reading"), preview, report, this.#filters.columns);
  }

  #open(file) {
    this.file = file;
    for (const select of [...this.#columns, this.#by]) select.value = "";
    this.#filters.replace([]);
    this.#offer([]);
    this.refresh();
  }

  /** Lists the headers under each role. The first entry leaves the choice to PoolCut, and shows what it chose. */
  #offer(headers, headerByRole = null) {
    for (const select of this.#columns) {
      const isKnown = headerByRole && !select.value;
      const role = select.dataset.role ?? select.name.replace("-column", "");
      const blank = isKnown || select.dataset.role ? "Not used" : "Detect";
      select.dataset.detected = (isKnown && headerByRole[role]) || "";
      offerHeaders(select, headers, select.dataset.detected || blank);
    }
    offerHeaders(this.#by, headers, "All together");
  }
}

function addSharedParts(section) {
  const copyOf = id => document.getElementById(id).content.cloneNode(true);
  const ownDetails = section.querySelector(".details");
  const details = copyOf("details-template");
  details.querySelector("legend").after(...ownDetails.children);
  ownDetails.replaceWith(details);
  section.querySelector("form").prepend(copyOf("drop-template"));
  section.querySelector(".columns").after(copyOf("rows-template"));
  section.querySelector(".result").append(copyOf("reading-template"));
}

function offerHeaders(select, headers, firstEntry) {
  const chosen = select.value;
  const names = [...new Set([...headers, chosen])].filter(Boolean);
  select.replaceChildren(
    element("option", { value: "" }, firstEntry),
    ...names.map(name => element("option", { value: name }, name)));
  select.value = chosen;
}

async function fetchExample(name, signal) {
  const response = await fetch(name, { signal });
  return new File([await response.blob()], "a synthetic example");
}
