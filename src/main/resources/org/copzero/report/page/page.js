'use strict';
// Picking a zero or a polytope lights it in every panel of its matrix's report.

const statusLine = document.getElementById('picked');
let picked = null;

/** "1-3 7" as [[1, 3], [7, 7]]. */
function runs(text) {
  return text.split(' ').filter(Boolean).map((run) => {
    const [first, last = first] = run.split('-').map(Number);
    return [first, last];
  });
}

function holds(text) {
  const all = runs(text);
  return (number) => all.some(([first, last]) => first <= number && number <= last);
}

function light(article, selector, isLit) {
  for (const element of article.querySelectorAll(selector)) {
    if (isLit(element)) element.classList.add('lit');
  }
}

function lightMatrix(article, support) {
  const inSupport = holds(support);
  light(article, '.matrix tbody td', (cell) =>
    inSupport(cell.cellIndex) && inSupport(cell.parentNode.sectionRowIndex + 1));
  const map = article.querySelector('.matrix .sign-map');
  if (!map) return;
  const side = map.viewBox.baseVal.width;
  const spans = runs(support);
  const blocks = spans.flatMap(([top, bottom]) => spans.map(([left, right]) =>
    `M${left - 1} ${top - 1}H${right}V${bottom}H${left - 1}Z`)).join('');
  map.querySelector('.veil').setAttribute('d', `M0 0H${side}V${side}H0Z${blocks}`);
  map.querySelector('.frame').setAttribute('d', blocks);
}

function ends(edge) {
  return edge.dataset.ends.split(' ').map(Number);
}

function pickZero(article, number) {
  const row = article.querySelector(`tr[data-zero="${number}"]`);
  light(article, `[data-zero="${number}"]`, () => true);
  light(article, '[data-ends]', (edge) => ends(edge).includes(number));
  for (const item of article.querySelectorAll('li[data-polytope]')) {
    if (holds(item.dataset.zeros)(number)) {
      light(article, `[data-polytope="${item.dataset.polytope}"]`, () => true);
    }
  }
  return [row, `τ(${number})`];
}

function pickPolytope(article, number) {
  const item = article.querySelector(`li[data-polytope="${number}"]`);
  const isVertex = holds(item.dataset.zeros);
  light(article, `[data-polytope="${number}"]`, () => true);
  light(article, '[data-zero]', (zero) => isVertex(Number(zero.dataset.zero)));
  light(article, '[data-ends]', (edge) => ends(edge).every(isVertex));
  return [item, `T₀(${number})`];
}

/** Scrolls each list, but never the page, to its first lit line. */
function reveal(article, clicked) {
  for (const list of article.querySelectorAll('.tall')) {
    const line = list.querySelector('.lit');
    if (line && !list.contains(clicked)) list.scrollTop = line.offsetTop - list.clientHeight / 4;
  }
}

function clear() {
  for (const element of document.querySelectorAll('.lit, .picking')) {
    element.classList.remove('lit', 'picking');
  }
  for (const path of document.querySelectorAll('.veil, .frame')) path.removeAttribute('d');
  document.querySelector('[aria-pressed="true"]')?.setAttribute('aria-pressed', 'false');
  statusLine.textContent = '';
  picked = null;
}

function toggle(target) {
  const article = target.closest('article');
  const { zero, polytope } = target.dataset;
  const key = `${article.id} ${zero} ${polytope}`;
  const again = key === picked;
  clear();
  if (again) return;
  picked = key;
  const [line, name] = zero ? pickZero(article, Number(zero)) : pickPolytope(article, Number(polytope));
  article.classList.add('picking');
  line.querySelector('button').setAttribute('aria-pressed', 'true');
  lightMatrix(article, line.dataset.support);
  reveal(article, target);
  statusLine.textContent = `${name} is lit. Pick it again to clear.`;
}

document.addEventListener('click', (event) => {
  const target = event.target.closest('[data-zero], [data-polytope]');
  if (target && !event.target.closest('details')) toggle(target);
});

document.addEventListener('keydown', (event) => {
  if (event.key === 'Escape') {
    clear();
  } else if ((event.key === 'Enter' || event.key === ' ') && event.target.matches('.vertex')) {
    event.preventDefault();
    toggle(event.target);
  }
});

// Paper cannot be unfolded. Only the matrix's long entries stay closed, as they fill many pages.
let unfolded = [];
addEventListener('beforeprint', () => {
  unfolded = [...document.querySelectorAll('details:not([open])')].filter((fold) => !fold.closest('.matrix'));
  for (const fold of unfolded) fold.open = true;
});
addEventListener('afterprint', () => {
  for (const fold of unfolded) fold.open = false;
});
