// What the browser keeps across reloads. Each tab has its own copy, so that no tab writes over another's work.

const PREFIX = "pumpcheck/tab/";
const EARLIER_STORE = "pumpcheck/1";
const MOST_TABS = 12;

function read(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

function newestFirst() {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  return keys.sort((one, other) => (read(other)?.saved ?? 0) - (read(one)?.saved ?? 0));
}

export const newId = () => Math.random().toString(36).slice(2);

// A reload goes on with its own copy. Any other load, as of a duplicated tab, starts a new one from the latest.
const navigation = /** @type {PerformanceNavigationTiming} */ (performance.getEntriesByType("navigation")[0]);
const before = sessionStorage.getItem(PREFIX);
const key = navigation?.type === "reload" && before ? before : PREFIX + newId();
const stored = read(before) ?? read(newestFirst()[0]) ?? read(EARLIER_STORE);
sessionStorage.setItem(PREFIX, key);
for (const old of newestFirst().slice(MOST_TABS)) localStorage.removeItem(old);

export const state = { specs: [], current: 0, started: [], asText: false, waivers: true, ...stored, whole: false };

export const current = () => state.specs[state.current];

// Returns whether there was room.
export function save() {
  try {
    localStorage.setItem(key, JSON.stringify({ ...state, saved: Date.now() }));
    return true;
  } catch {
    return false;
  }
}
