'use strict';
// Chooses the plan on show, draws its figures, and prepares the page for paper.

const DATA = JSON.parse(document.getElementById('data').textContent);
const ARTICLES = [...document.querySelectorAll('article.plan')];
const players = new Map();
let shown = 0;
let waiting = [];
let printing = false;

function drawings() {
  const within = (root, figures, times) => [...(root?.querySelectorAll('[data-figure]') ?? [])]
    .map((place) => () => drawFigure(place, figures[place.dataset.figure], times));
  const { figures, times, map } = DATA.plans[shown];
  const maps = () => {
    if (players.has(shown)) players.get(shown)();
    else if (map) players.set(shown, startPlayer(ARTICLES[shown].querySelector('.player'), map, times));
  };
  return [...within(document.querySelector('.comparison'), DATA.comparison), maps, ...within(ARTICLES[shown], figures, times)];
}

/** A large plan has hundreds of charts, so they are drawn a few at a time, from the top. */
function drawSome(milliseconds) {
  const deadline = performance.now() + milliseconds;
  while (waiting.length && performance.now() < deadline) waiting.shift()();
  document.body.dataset.drawn = waiting.length === 0;
  if (waiting.length) setTimeout(drawSome, 0, 100);
}

function redraw(milliseconds = 300) {
  waiting = drawings();
  drawSome(milliseconds);
}

/** Prints one element of the work orders alone. */
function printOnly(part) {
  document.body.classList.add('orders-only');
  const others = [...ARTICLES[shown].querySelectorAll('.order')].filter((order) => !part.contains(order));
  others.forEach((order) => order.classList.add('skipped'));
  window.addEventListener('afterprint', () => {
    document.body.classList.remove('orders-only');
    others.forEach((order) => order.classList.remove('skipped'));
  }, { once: true });
  window.print();
}

const links = html('div', { class: 'links' });
const printOrders = button('Print work orders', () => printOnly(ARTICLES[shown].querySelector('.orders')));

function show(number) {
  shown = number;
  ARTICLES.forEach((article, k) => { article.hidden = k !== number; });
  const sections = document.querySelectorAll('.comparison, article:not([hidden]) > section');
  links.replaceChildren(...[...sections].map((section) => html('a', { href: `#${section.id}` }, section.firstChild.textContent)));
  printOrders.disabled = !DATA.plans[number].map;
  redraw();
}

function planChooser() {
  const chooser = html('select', { 'aria-label': 'Plan' }, ...ARTICLES.map((article) => html('option', {}, article.dataset.name)));
  chooser.addEventListener('change', () => show(chooser.selectedIndex));
  return chooser;
}

document.querySelector('nav').append(
  ...(ARTICLES.length > 1 ? [planChooser()] : []), links, button('Print', () => window.print()), printOrders);
document.querySelectorAll('.order button').forEach((print) => print.addEventListener('click', () => printOnly(print.closest('.order'))));

// The figures are drawn again at a width that paper can take without shrinking their text much.
function setPrinting(on) {
  printing = on;
  if (document.body.classList.contains('orders-only')) return;
  document.querySelectorAll('details.more').forEach((part) => { part.open = on; });
  document.body.classList.toggle('paper', on);
  redraw(on ? Infinity : 300);
}
window.addEventListener('beforeprint', () => setPrinting(true));
window.addEventListener('afterprint', () => setPrinting(false));
document.querySelectorAll('details.more').forEach((part) => part.addEventListener('toggle', () => part.open && !printing && redraw()));
let resizing;
window.addEventListener('resize', () => {
  clearTimeout(resizing);
  resizing = setTimeout(() => printing || redraw(), 150);
});
show(0);
