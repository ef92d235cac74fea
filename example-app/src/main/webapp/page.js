// Everything from the server is written as text, never as markup. URLs are relative, so any context path works.

import {clearErrors, showErrors} from './errors.js';
import {resetLines} from './lines.js';

const form = document.getElementById('order');
const language = document.getElementById('language');
const outcome = document.getElementById('outcome');
let products = [];
let sending = false;

async function request(url, options = {}) {
  const response = await fetch(url, {...options, headers: {'Accept-Language': language.value}});
  if (!response.ok && !response.headers.get('Content-Type')?.startsWith('application/problem+json')) {
    throw new Error(`status ${response.status}`);
  }
  return response.json();
}

function report(text, kind) {
  outcome.textContent = text;
  outcome.className = kind;
}

function reportFailure(error) {
  report(`The request failed (${error.message}). Is the service running?`, 'bad');
}

async function placeOrder() {
  const answer = await request(form.action, {method: 'POST', body: new URLSearchParams(new FormData(form))});
  if (answer.errors) {
    const unplaced = showErrors(form, answer.errors, language.value);
    const count = answer.errors.length === 1 ? '1 mistake' : `${answer.errors.length} mistakes`;
    report([`Not placed: ${count}.`, ...unplaced.map(error => `${error.name} ${error.detail}`)].join(' '), 'bad');
    return;
  }
  clearErrors(form);
  form.reset();
  resetLines();
  await refresh();
  report(`Order ${answer.id} is placed.`, 'good');
}

async function refresh() {
  const chosen = language.value;
  const [catalogue, orders] = await Promise.all([request('api/products'), request('api/orders')]);
  if (chosen === language.value) {
    products = catalogue;
    document.getElementById('products')
        .replaceChildren(...products.map(product => new Option(`${product.name}, ${product.price} €`, product.sku)));
    document.getElementById('orders').replaceChildren(...orders.map(orderItem));
    hintAtPrices();
  }
}

function hintAtPrices() {
  for (const line of form.querySelectorAll('.line')) {
    const code = line.querySelector('[data-member=sku]').value.trim().toUpperCase();
    const product = products.find(each => each.sku === code);
    line.querySelector('[data-member=price]').placeholder = product ? `List: ${product.price}` : '';
  }
}

function orderItem(order) {
  const total = order.lines.reduce((sum, line) => sum + line.qty * line.price, 0);
  const lines = order.lines.map(line => `${line.qty} × ${line.sku.code}`).join(', ');
  const texts = {
    customer: order.customer,
    total: total.toLocaleString(language.value, {style: 'currency', currency: 'EUR'}),
    details: `No. ${order.id} · ${order.placed} · ${order.address.city}\n${lines}`,
    status: order.status.toLowerCase(),
  };
  const item = document.getElementById('order-item').content.cloneNode(true);
  item.querySelectorAll('[data-show]').forEach(element => element.textContent = texts[element.dataset.show]);
  return item;
}

form.addEventListener('submit', event => {
  event.preventDefault();
  if (!sending) {
    sending = true;
    report('Sending…', '');
    placeOrder().catch(reportFailure).finally(() => sending = false);
  }
});
form.addEventListener('input', hintAtPrices);
language.addEventListener('change', () => refresh().catch(reportFailure));

resetLines();
refresh().catch(reportFailure);
