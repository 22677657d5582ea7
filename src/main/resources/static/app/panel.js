// A part of a view that is loaded again when a choice changes.
import { element, fill, problem } from './dom.js';

/** `show` gives a promise of nodes. One person's data must not stay on the screen while another's loads, and a late answer is dropped. */
export function panel() {
  let latest = 0;
  const node = element('div');
  node.show = async (load, waiting = 'Working…') => {
    const turn = ++latest;
    fill(node, element('p', { className: 'muted', role: 'status' }, waiting));
    node.ariaBusy = 'true';
    const nodes = await load().catch((error) => [problem(error)]);
    if (turn !== latest) return false;
    fill(node, nodes);
    node.ariaBusy = null;
    return true;
  };
  return node;
}

/** Marks the node of a view that holds the user's input, so that a new key or unit calls `refresh` and does not replace the view. */
export function keepsInput(node, refresh) {
  node.dataset.refreshes = '';
  return Object.assign(node, { refresh });
}
