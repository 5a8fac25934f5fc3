// Connects the search box to the API, and the keyboard to what is shown.
import {count, errorView, hitContents, hitView, stepView, suggestionView, time} from './views.js';

const PAUSE_MILLIS = 40;
const OPEN_HIT_LENGTH = 20000;
const HELP = {
  box: 'Type words, "a phrase", -without or field:word. Typos are forgiven.',
  davit: 'Try a & b, a | b, a &! b, "a phrase", pre*, ?fuzzy, a ~3 b or field=word.',
  simple: 'Type words. No character is an operator.',
  lunr: 'Try +required, -without, field:word, pre*, fuzzy~1 or boosted^2.',
  minisearch: 'Type words, or {"queries": ["a", "b"], "combineWith": "AND", "prefix": true}.',
  lucene: 'Try a AND b, "a phrase"~2, field:word, pre* or fuzzy~1.',
  json: 'Try {"match": {"title": "some words"}}.',
};

const page = Object.fromEntries([...document.querySelectorAll('[id]')].map(node => [node.id, node]));

/** The search on show. Starting another aborts its requests, so that a slow answer never replaces a newer one. */
let current = {asked: {}, requests: new AbortController()};
let pause;

/** Returns an answer of the API, or throws its error. */
async function get(name, parameters, signal) {
  const response = await fetch(`api/${name}?${new URLSearchParams(parameters)}`, {signal});
  // A key can be a 64-bit number, which JavaScript would round.
  const answer = JSON.parse(await response.text(),
      (member, value, written) => member === 'key' && typeof value === 'number' ? written?.source ?? value : value);
  signal?.throwIfAborted();
  if (answer.error) {
    throw Object.assign(new Error(answer.error.message), response.status === 400 && {position: answer.error.position});
  }
  return answer;
}

function showFailure(failure) {
  if (failure.name === 'AbortError') {
    return;
  }
  const reason = failure instanceof TypeError ? {message: 'the server does not answer'} : failure;
  page.error.replaceChildren(...errorView(current.asked.q ?? '', reason));
  page.suggestions.replaceChildren();
  document.body.classList.add('failed');
  page.query.ariaInvalid = String(reason.position !== undefined);
}

function clearFailure() {
  page.error.replaceChildren();
  document.body.classList.remove('failed');
  page.query.ariaInvalid = 'false';
}

async function search() {
  clearTimeout(pause);
  current.requests.abort();
  const asked = {q: page.query.value, syntax: page.syntax.value};
  const requests = new AbortController();
  current = {asked, requests};
  const blank = !asked.q.trim();
  page.help.textContent = blank ? HELP[asked.syntax] ?? '' : '';
  history.replaceState(null, '', blank ? '.' : `#${new URLSearchParams(asked)}`);
  if (blank) {
    clearFailure();
    [page.summary, page.hits, page.suggestions].forEach(node => node.replaceChildren());
    [page.more, page.steps, page.queries].forEach(node => node.hidden = true);
    return;
  }
  // The hits come first, and alone, so that their time is not that of a busy server.
  const answer = await get('search', asked, requests.signal);
  clearFailure();
  page.hits.replaceChildren();
  showHits(answer);
  // These can run out of time where the search did not, and must not take its hits away.
  const otherwise = fallback => failure => {
    requests.signal.throwIfAborted();
    return fallback(failure);
  };
  await get('suggest', {q: asked.q}, requests.signal)
      .then(showSuggestions, otherwise(() => page.suggestions.replaceChildren()));
  await get('plan', asked, requests.signal).then(showPlan, otherwise(showNoPlan));
}

function showHits(answer) {
  page.documents.textContent = count(answer.documents, 'document');
  page.summary.textContent = `${answer.total ? count(answer.total, 'hit') : 'No hits'} in ${time(answer.micros)}`;
  for (const hit of answer.hits) {
    const view = hitView(hit);
    const rank = page.hits.children.length;
    view.onclick = () => getSelection().isCollapsed && toggle(view, hit, rank).catch(showFailure);
    page.hits.append(view);
  }
  page.more.hidden = page.hits.children.length >= answer.total;
}

/** Opens a hit to the whole text of its matching fields, or closes it again. */
async function toggle(view, hit, rank) {
  let shown = hit;
  if (view.classList.toggle('open')) {
    const whole = {...current.asked, offset: rank, limit: 1, length: OPEN_HIT_LENGTH};
    const {hits} = await get('search', whole, current.requests.signal);
    shown = hits.find(other => other.key === hit.key) ?? hit; // A commit may have changed the ranking.
  }
  view.replaceChildren(...hitContents(shown));
}

async function showMore() {
  const offset = page.hits.children.length;
  const answer = await get('search', {...current.asked, offset}, current.requests.signal);
  if (page.hits.children.length === offset) {
    showHits(answer);
    page.hits.children[offset]?.focus();
  }
}

function showSuggestions({completions, didYouMean}) {
  const offered = didYouMean ? [didYouMean] : completions;
  page.suggestions.replaceChildren(...offered
      .filter(suggestion => suggestion.text.toLowerCase() !== current.asked.q.toLowerCase())
      .map(suggestion => {
        const view = suggestionView(suggestion, didYouMean ? 'Did you mean ' : '');
        view.onclick = () => type(`${suggestion.text} `);
        return view;
      }));
}

function showPlan(answer) {
  page.plan.replaceChildren(stepView(answer.plan));
  page.lucene.textContent = answer.luceneQuery ?? 'None: this is the memory backend.';
  page.parsed.textContent = answer.query;
  page.steps.hidden = page.queries.hidden = false;
}

function showNoPlan(failure) {
  page.plan.replaceChildren(`None: ${failure.message}.`);
  page.steps.hidden = false;
  page.queries.hidden = true;
}

function type(text) {
  page.query.value = text;
  page.query.focus();
  search().catch(showFailure);
}

function moveFocus(step) {
  const stops = [page.query, ...page.suggestions.children, ...page.hits.children, page.more].filter(it => !it.hidden);
  stops[Math.max(0, Math.min(stops.length - 1, stops.indexOf(document.activeElement) + step))].focus();
}

function onKey(event) {
  if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey || event.target === page.syntax) {
    return;
  }
  const inBox = event.target === page.query;
  if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
    moveFocus(event.key === 'ArrowDown' ? 1 : -1);
  } else if (event.key === 'Enter') {
    inBox ? search().catch(showFailure) : event.target.click();
  } else if (event.key === 'Escape' && inBox) {
    type('');
  } else if (!inBox && (event.key === 'Escape' || event.key === '/')) {
    page.query.focus();
  } else {
    if (/^(\S|Backspace)$/.test(event.key)) {
      page.query.focus(); // Typing goes on in the box, wherever the arrows have led.
    }
    return;
  }
  event.preventDefault();
}

function followAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  page.syntax.selectedIndex = Math.max(0, [...page.syntax].findIndex(it => it.value === address.get('syntax')));
  type(address.get('q') ?? page.query.value);
}

async function start() {
  const info = await get('info', {});
  document.title = `${info.name} · Davit`;
  page.name.textContent = info.name;
  page.documents.textContent = count(info.documents, 'document');
  page.syntax.append(...info.syntaxes.map(name => new Option(name, name)));
  page.query.oninput = () => {
    clearTimeout(pause);
    pause = setTimeout(() => search().catch(showFailure), PAUSE_MILLIS);
  };
  page.syntax.onchange = () => search().catch(showFailure);
  page.more.onclick = () => showMore().catch(showFailure);
  document.onkeydown = onKey;
  window.onhashchange = followAddress;
  followAddress();
}

start().catch(showFailure);
