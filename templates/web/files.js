// Files in and out.

import { element } from "./common.js";

// One byte past the limit is enough for the server to say that a file is too large.
export async function upload(file, largest) {
  const reader = new FileReader();
  await new Promise((onload, onerror) => {
    Object.assign(reader, { onload, onerror }).readAsDataURL(file.slice(0, largest + 1));
  });
  return { name: file.name, file: String(reader.result).split(",")[1] ?? "" };
}

export function contentOf(spec) {
  return new Blob([spec.file == null ? spec.text : Uint8Array.from(atob(spec.file), (each) => each.charCodeAt(0))]);
}

async function within(entry) {
  if (entry.isFile)
    return /\.(ya?ml|pump\.(xlsx?|ods))$/i.test(entry.name)
      ? [await new Promise((done, failed) => entry.file(done, failed))]
      : [];
  const reader = entry.createReader();
  const found = [];
  for (let batch; (batch = await new Promise((done, failed) => reader.readEntries(done, failed))).length; ) {
    for (const each of batch) if (!each.name.startsWith(".")) found.push(...(await within(each)));
  }
  return found.sort((one, other) => one.name.localeCompare(other.name));
}

// Each dropped file, and whether it was dropped itself and not inside a folder.
export async function dropped(transfer) {
  const items = [...transfer.items].map((item) => [item.webkitGetAsEntry?.(), item.getAsFile()]);
  const found = [];
  for (const [entry, file] of items) {
    if (entry?.isDirectory) found.push(...(await within(entry)).map((each) => [each, false]));
    else if (file) found.push([file, true]);
  }
  return found;
}

export function download(blob, name) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
