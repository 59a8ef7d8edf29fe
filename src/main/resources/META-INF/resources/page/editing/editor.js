// @ts-check
// The form that adds or changes anything. It sends only what was changed, and never overwrites someone else's change
// without showing it first.
import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { stateful } from "../dom.js";
import { detailsOf } from "../http.js";
import { buttons, form, primary } from "../parts/forms.js";
import { table } from "../parts/table.js";
import { markSaved } from "../unsaved.js";
import { isSame, toDraft, toInput } from "./fields.js";

/**
 * @typedef {import("./fields.js").Draft} Draft
 * @typedef {import("./fields.js").Fields} Fields
 * @typedef {{id: string, version?: number} & Draft} Stored An object as the API gives it.
 * @typedef {(...names: string[]) => unknown[]} Controls
 *
 * @typedef {object} Editing
 * @property {Fields} fields
 * @property {(controls: Controls) => unknown} layout
 * @property {Stored | null} stored null to add one
 * @property {Draft} [draft] what the form starts with, if not the stored values. It is changed in place.
 * @property {() => Promise<Stored | null>} [reload] gives the object as it is now, or throws why it cannot be saved
 * @property {(input: any, base: Stored | null, key: string) => Promise<unknown>} send
 *   gets a patch of the base, or without a base the whole input
 * @property {(result: any) => unknown} onSaved
 * @property {string} [saveText]
 * @property {unknown[]} [actions] further buttons and links
 * @property {Record<string, () => Promise<void>>} [otherActions] by the value of their button
 * @property {string} [path] where objects of this kind are shown
 */

/** @param {Editing} editing */
export function editor(editing) {
  const { fields, stored } = editing;
  const initial = {
    base: stored,
    given: JSON.stringify(stored),
    draft: editing.draft ?? toDraft(fields, stored ?? {}),
    clashes: /** @type {string[][]} */ ([]),
    existingId: "",
    /** A new number builds the controls anew, with the draft's values. */
    edition: 0,
  };
  return stateful(initial, (state, redraw) => {
    /** @param {Stored | null} latest */
    function reset(latest) {
      Object.assign(state, {
        base: latest,
        draft: toDraft(fields, latest ?? {}),
        clashes: [],
        edition: state.edition + 1,
      });
    }

    /** Takes in what others have changed, and stops if that clashes with the draft. */
    async function catchUp() {
      const latest = editing.reload ? await editing.reload() : state.base;
      const before = toDraft(fields, state.base ?? {});
      state.clashes = latest ? rebase(fields, state.draft, before, toDraft(fields, latest)) : [];
      state.base = latest;
      redraw();
      if (state.clashes.length) {
        throw new Error("Someone else has changed this since you opened it. Check their changes, and save again.");
      }
    }

    /** @param {string} key */
    function send(key) {
      const input = toInput(fields, state.draft);
      const before = state.base && toInput(fields, toDraft(fields, state.base));
      const changed = Object.entries(input).filter(([name, value]) => !before || !isSame(value, before[name]));
      return editing.send(Object.fromEntries(changed), state.base, key);
    }

    /** @type {import("../parts/forms.js").Action} */
    async function save(_, { button, form: element, key }) {
      const other = editing.otherActions?.[button];
      if (other) return other();
      for (const [name, field] of Object.entries(fields)) field.tidy?.(state.draft[name]);
      state.existingId = "";
      try {
        await catchUp();
        const result = await send(key).catch(async (error) => {
          if (!detailsOf(error).currentVersion) throw error;
          await catchUp();
          return send(key);
        });
        markSaved(element);
        state.given = "";
        await editing.onSaved(result);
      } catch (error) {
        state.existingId = detailsOf(error).existingId ?? "";
        redraw();
        throw error;
      }
    }

    // A refreshed view brings new values. They replace the draft unless that holds unsaved typing.
    const isUntouched = isSame(state.draft, toDraft(fields, state.base ?? {}));
    if (state.given !== JSON.stringify(stored) && (isUntouched || state.given === "")) reset(stored);
    state.given = JSON.stringify(stored);

    /** @type {Controls} */
    const controls = (...names) => names.map((name) => fields[name].control(name, state.draft, redraw));
    const content = [
      keyed(state.edition, editing.layout(controls)),
      state.clashes.length
        ? table("Their changes", ["Field", "It was", "They made it", "You are saving"], state.clashes)
        : nothing,
      buttons(
        primary(editing.saveText ?? "Save"),
        ...(editing.actions ?? []),
        state.existingId &&
          editing.path &&
          html`<a href="${editing.path}/${state.existingId}">Open the existing one</a>`,
      ),
    ];
    return form(save, content, { guarded: true });
  });
}

/**
 * Loads an object for {@link Editing.reload}, and refuses one that is gone or has become another.
 * @template {Stored} Found
 * @param {string} id
 * @param {(id: string) => Promise<Found | null>} load
 */
export async function stillThere(id, load) {
  const found = await load(id);
  if (!found) throw new Error("Someone has deleted this, so nothing was changed.");
  if (found.id !== id) throw new Error(`This was merged into “${found.title ?? found.name}”, so nothing was changed.`);
  return found;
}

/**
 * Takes the other person's values into the draft, except where it has a change of its own.
 * @type {(fields: Fields, draft: Draft, before: Draft, latest: Draft) => string[][]} a row for each clash
 */
function rebase(fields, draft, before, latest) {
  const mine = structuredClone(draft);
  return Object.entries(fields).flatMap(([name, field]) => {
    const isMine = !isSame(mine[name], before[name]);
    const isTheirs = !isSame(latest[name], before[name]) && (field.isCount || !isSame(latest[name], mine[name]));
    if (!isTheirs) return [];
    const combined = isMine
      ? field.combine?.(before[name], mine[name], latest[name])
      : { value: latest[name], clashes: false };
    if (combined) draft[name] = combined.value;
    const clashes =
      (combined?.clashes ?? true) || (field.rivals ?? []).some((rival) => !isSame(mine[rival], before[rival]));
    return clashes ? [[field.label, ...[before, latest, draft].map((values) => field.describe(values[name]))]] : [];
  });
}
