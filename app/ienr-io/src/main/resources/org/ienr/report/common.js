'use strict';
// What the other scripts share. Text from a case only ever enters the page as a text node.

/** Okabe and Ito's palette, which readers with any colour blindness can tell apart. */
const COLOURS = {
  blue: '#0072b2', orange: '#e69f00', green: '#009e73', vermilion: '#d55e00', sky: '#56b4e9',
  purple: '#cc79a7', yellow: '#f0e442', ink: '#1c2530', grey: '#98a1ab', pale: '#e8ebee',
};
const FONT = 'system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';

function fill(node, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

function html(name, attributes = {}, ...children) {
  return fill(document.createElement(name), attributes, children);
}

function svg(name, attributes = {}, ...children) {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', name), attributes, children);
}

function button(label, onClick, attributes = {}) {
  const node = html('button', { type: 'button', ...attributes }, label);
  node.addEventListener('click', onClick);
  return node;
}

const NUMBER_FORMATS = [0, 1, 4].map((digits) => new Intl.NumberFormat('en', { maximumFractionDigits: digits }));

function amount(value) {
  const size = Math.abs(value);
  return NUMBER_FORMATS[size >= 100 ? 0 : size >= 10 ? 1 : 2].format(size < 5e-5 ? 0 : value);
}

const RULER = document.createElement('canvas').getContext('2d');

function textWidth(text, size, weight = 400) {
  RULER.font = `${weight} ${size}px ${FONT}`;
  return RULER.measureText(text).width;
}

/** Cuts the middle, since a utility's ids share their start and differ at their end. */
function shortened(text, length) {
  const end = Math.floor(length / 2);
  return text.length > length ? `${text.slice(0, length - 1 - end)}…${text.slice(-end)}` : text;
}

function largest(values, least = -Infinity) {
  return values.reduce((a, b) => Math.max(a, b), least);
}

/** Steps count from 0 in the scripts, and `times` has one more entry than there are steps. */
function span(times, first, last) {
  return `${times[first]} – ${times[last + 1]}`;
}
