// Run by .ci/reports, which writes the pages into the folder that REPORTS names.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  // Chromium cannot use its sandbox as root. Everybody else keeps it.
  chromiumSandbox: process.getuid?.() !== 0,
});
after(() => browser.close());

/** Opens a report, and fails the test if it logs an error or asks for anything but itself. */
function onPage(title, name, options, body) {
  test(title, async () => {
    const page = await browser.newPage(options);
    const address = pathToFileURL(`${process.env.REPORTS}/${name}.html`).href;
    const faults = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => request.url() === address || faults.push(request.url()));
    await page.goto(address);
    await body(page);
    await page.close();
    assert.deepEqual(faults, []);
  });
}

function lit(page, selector, key) {
  return page.$$eval(`${selector}.lit`, (all, name) => all.map((e) => e.dataset[name]), key);
}

function litCells(page) {
  return page.$$eval('.matrix td.lit', (cells) =>
    cells.map((cell) => `${cell.parentNode.sectionRowIndex + 1}${cell.cellIndex}`).join(' '));
}

onPage('a polytope lights its zeros, its edge and its submatrix', 'paper', {}, async (page) => {
  await page.click('li[data-polytope="2"] button');
  assert.deepEqual(await lit(page, '.zeros tr', 'zero'), ['2', '4']);
  assert.deepEqual(await lit(page, '.graph .vertex', 'zero'), ['2', '4']);
  assert.deepEqual(await lit(page, '.edges path', 'ends'), ['2 4']);
  assert.equal(await litCells(page), '11 14 15 41 44 45 51 54 55');
  await page.click('li[data-polytope="2"] button');
  assert.equal(await page.locator('.lit').count(), 0);
});

onPage('the keyboard picks and clears', 'horn', {}, async (page) => {
  await page.focus('.graph .vertex[data-zero="1"]');
  await page.keyboard.press('Enter');
  assert.deepEqual(await lit(page, '.zeros tr', 'zero'), ['1']);
  assert.deepEqual(await lit(page, 'li', 'polytope'), ['1', '2']);
  assert.equal(await litCells(page), '11 12 21 22');
  await page.focus('tr[data-zero="4"] button');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  assert.deepEqual(await lit(page, '.graph .vertex', 'zero'), ['5']);
  await page.keyboard.press('Escape');
  assert.equal(await page.locator('.lit').count(), 0);
});

onPage('a polytope can be picked inside the tetrahedron', 'order4', {}, async (page) => {
  await page.click('.simplex .hull');
  assert.deepEqual(await lit(page, '.zeros tr', 'zero'), ['1', '2', '3', '4']);
});

onPage('labels appear as typed', 'labels', {}, async (page) => {
  const labels = await page.locator('.labels li').allInnerTexts();
  assert.equal(labels[0], '<img src=x onerror=f()>');
  assert.equal(await page.locator('img').count(), 0);
});

onPage('a pick in a batch stays within its matrix', 'batch', {}, async (page) => {
  assert.equal(await page.locator('.summary tbody tr').count(), await page.locator('article').count() + 1);
  await page.click('#matrix-2 li[data-polytope="1"] button');
  assert.ok(await page.locator('#matrix-2 .lit').count() > 0);
  assert.equal(await page.locator('.lit').count(), await page.locator('#matrix-2 .lit').count());
});

onPage('a large report says what it leaves out, and still lights its matrix', 'many', {}, async (page) => {
  assert.match(await page.innerText('.zeros .omission'), /Left out: the last .* of 177,147 zeros/);
  await page.click('tr[data-zero="3"] button');
  assert.ok(await page.getAttribute('.matrix .frame', 'd'));
});

for (const name of ['horn', 'labels', 'long', 'witness', 'batch', 'many']) {
  const phone = { viewport: { width: 360, height: 740 }, colorScheme: 'dark' };
  onPage(`${name} fits a phone`, name, phone, async (page) => {
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  });
}
