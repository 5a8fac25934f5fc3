// Builds the page's elements from the API's answers. Strings are only ever appended as text, never parsed as HTML.

// Deeper steps are indented no further, so that a long chain of words stays on the page.
const DEEPEST_INDENT = 12;

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

export function count(number, noun) {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

export function time(micros) {
  return micros < 1000 ? `${micros} µs` : `${(micros / 1000).toFixed(1)} ms`;
}

function snippet(field) {
  if (!field.snippet) {
    return [element('span', 'faint', field.matches ? `${count(field.matches, 'word')} matched` : 'matched')];
  }
  return field.snippet.map(part => part.matched ? element('mark', '', part.text) : part.text);
}

/** The contents of a hit: its title or else its key, and a line for each other field that matched. */
export function hitContents(hit) {
  const title = hit.fields.find(field => field.name.toLowerCase() === 'title' && field.snippet?.length);
  const facts = `${title ? `${hit.key} · ` : ''}score ${Number(hit.score.toPrecision(3))}`;
  return [
    element('h3', '', ...(title ? snippet(title) : [String(hit.key)])),
    element('span', 'facts', facts),
    ...hit.fields.filter(field => field !== title)
        .map(field => element('p', '', element('span', 'field', field.name), ' ', ...snippet(field))),
  ];
}

export function hitView(hit) {
  const view = element('li', 'hit', ...hitContents(hit));
  view.tabIndex = 0;
  return view;
}

export function suggestionView(suggestion, lead) {
  return element('button', 'suggestion', element('span', 'faint', lead), element('span', 'text', suggestion.text));
}

/** The message, under the query with the place of the fault marked. */
export function errorView(query, {message, position}) {
  if (position === undefined) {
    return [element('span', '', message)];
  }
  const [fault = ' '] = query.slice(position);
  const before = (position > 60 ? '…' : '') + query.slice(Math.max(0, position - 60), position);
  const after = query.slice(position + fault.length, position + 40);
  return [element('code', '', before, element('mark', '', fault), after), element('span', '', message)];
}

/** A step and all below it, each with its count, its time and a bar for its share of the whole time. */
export function stepView(step, whole = step.inclusiveMicros, depth = 0) {
  const isWord = step.kind === 'QueryPart';
  const among = step.documentFiltersApplied === null ? '' : ` of ${step.documentFiltersApplied.toLocaleString('en')}`;
  const row = element('div', 'step',
      element('span', 'what', isWord ? '' : `${step.kind} `, element('code', '', step.text ?? '')),
      element('span', 'count', step.resultingDocumentCount.toLocaleString('en'), element('span', 'faint', among)),
      element('span', 'time', time(step.inclusiveMicros)));
  row.title = `Step ${step.executionOrder}: ${count(step.resultingDocumentCount, 'document')}, `
      + `${time(step.exclusiveMicros)} of its own`;
  row.style.setProperty('--share', `${100 * step.inclusiveMicros / Math.max(1, whole)}%`);
  const children = step.children.map(child => stepView(child, whole, depth + 1));
  return element('li', '', row, element('ul', depth < DEEPEST_INDENT ? '' : 'flat', ...children));
}
