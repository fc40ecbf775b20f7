// Starting a day: takes the dropped files, and sends them with the dispatcher's answers until they have no fault.

import { inWords, post, request } from "./api.js";
import { byId, element, fill, list, notify } from "./dom.js";
import { reviewForm } from "./review.js";

/** The server has the same limit; this spares reading a larger file. */
const MOST_BYTES = 16 << 20;

/** @type {DroppedFile[]} */
let files = [];
/** @type {Answers | undefined} The form writes into this one object. */
let answers;
let requests = 0;
let isOpening = false;

/** @param {number} day */
const openDay = (day) => location.assign(`/?day=${day}`);

/** @param {boolean} opens */
async function submit(opens) {
  const host = byId("review");
  if (opens && isOpening) return;
  isOpening = opens;
  const number = ++requests;
  if (!files.length) return fill(host);
  const body = new FormData();
  for (const file of files) body.append(file.role ?? "file", file.content, file.name);
  if (answers) body.append("answers", JSON.stringify(answers));
  if (opens) body.append("open", "");
  host.ariaBusy = "true";
  if (!host.hasChildNodes()) fill(host, element("p", {}, "Reading…"));
  try {
    /** @type {Review} */
    const review = await request("/api/intake", { method: "POST", body });
    if (review.opened) return openDay(review.opened);
    isOpening = false;
    if (number !== requests) return;
    for (const [index, file] of files.entries()) file.role = review.roles[index];
    answers ??= review.answers;
    notify("");
    fill(host, ...reviewForm({ review, answers, files, check: () => submit(false), open: () => submit(true) }));
  } catch (error) {
    isOpening = false;
    notify(inWords(error), "refused");
  }
  host.ariaBusy = null;
}

/** @param {File[]} dropped */
async function take(dropped) {
  const isKept = (/** @type {DroppedFile} */ old) => dropped.every(({ name }) => name !== old.name);
  const sizes = [...files.filter(isKept).map(({ content }) => content.size), ...dropped.map(({ size }) => size)];
  if (sizes.reduce((sum, size) => sum + size, 0) > MOST_BYTES) {
    return notify(`The files are larger than the board's limit of ${MOST_BYTES >> 20} MiB.`, "refused");
  }
  try {
    // Read now: a file that is mended on disk afterwards could not be sent again.
    const read = async (/** @type {File} */ file) => ({
      name: file.name,
      content: new Blob([await file.arrayBuffer()]),
      role: files.find(({ name }) => name === file.name)?.role,
    });
    const added = await Promise.all(dropped.map(read));
    files = [...files.filter(isKept), ...added];
  } catch {
    return notify("That cannot be read. Drop files, not a folder.", "refused");
  }
  await submit(false);
}

/** @param {Listing} listing */
export function openStart({ days }) {
  byId("start").hidden = false;
  const picker = /** @type {HTMLInputElement} */ (byId("files"));
  byId("choose").onclick = () => picker.click();
  picker.onchange = async () => {
    await take([...(picker.files ?? [])]);
    picker.value = "";
  };
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    take([...(event.dataTransfer?.files ?? [])]);
  });
  byId("sample").onclick = () => post("/api/sample", {}).then(openDay, (error) => notify(inWords(error), "refused"));
  const items = days.map(({ number, title, detail }) => [
    element("a", { href: `/?day=${number}` }, title),
    ` ${detail}`,
  ]);
  if (items.length) fill(byId("days"), element("h2", {}, "Days in this folder"), list(items));
}
